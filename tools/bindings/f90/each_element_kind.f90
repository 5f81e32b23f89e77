subroutine fill_each_$kind(self, name, given, x, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  character(*), intent(in) :: name
  type(parameter_list), intent(inout), target :: given
  $type, intent(inout), contiguous, target :: x(..)
  $STATUS
  $type, allocatable, target :: copy(:)
  type(c_ptr) :: rng
  if (is_sound(given, stat, errmsg)) then
    if (opened(self, rng, stat, errmsg)) then
      call finish_each(self, rng, $each(rng, name//c_null_char, given%firsts, given%strides, int(given%count, c_size_t), flat(x, copy), size(x, kind=c_size_t)), name, stat, errmsg)
    end if
  end if
  if (allocated(copy)) call put_back(copy, x)
  call forget(given)
end subroutine
