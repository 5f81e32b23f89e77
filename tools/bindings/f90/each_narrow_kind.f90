subroutine fill_each_$kind(self, name, given, x, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  character(*), intent(in) :: name
  type(parameter_list), intent(inout), target :: given
  $type, intent(inout), contiguous, target :: x(..)
  $STATUS
  integer(int64), allocatable :: wide(:)
  if (has_room(wide, size(x, kind=int64), stat, errmsg)) then
    call fill_each_int64(self, name, given, wide, stat, errmsg)
    call convert_$kind(wide, x, $status)
  end if
  call forget(given)
end subroutine
