subroutine add_array_$kind(given, values, x)
  type(parameter_list), intent(inout), target :: given
  $type, intent(in), target :: values(..)
  type(*), intent(in), target :: x(..)
  $type, allocatable, target :: copy(:)
  real(real64), pointer, contiguous :: room(:)
  room => room_for(given, values, x)
  if (.not. associated(room)) return
  room = real(flat(values, copy), real64)
  $check
end subroutine
