! A parameter for each element.

subroutine add_number(given, value)
  type(parameter_list), intent(inout), target :: given
  real(real64), value :: value
  given%count = given%count + 1
  given%numbers(given%count) = value
  given%firsts(given%count) = c_loc(given%numbers(given%count))
  given%strides(given%count) = 0
end subroutine

!> If the law has a parameter at this position, and it was left out.
subroutine add_default(given, position, defaults)
  type(parameter_list), intent(inout), target :: given
  integer, value :: position
  real(real64), intent(in) :: defaults(most_parameters + 1)
  if (given%count < min(position, nint(defaults(most_parameters + 1)))) call add_number(given, defaults(position))
end subroutine

!> Adds room for a parameter's values, unless they cannot be used. `forget` frees it.
function room_for(given, values, x) result(room)
  type(parameter_list), intent(inout), target :: given
  type(*), intent(in) :: values(..), x(..)
  real(real64), pointer, contiguous :: room(:)
  integer :: refusal
  room => null()
  call add_number(given, 0.0_real64)
  if (rank(values) == 0) then
    call c_f_pointer(given%firsts(given%count), room, [1])
  else if (conforms(given, values, x)) then
    allocate (room(size(values, kind=int64)), stat=refusal)
    if (refusal /= 0) then
      given%fault = RANDIST_ERROR_MEMORY
      return
    end if
    given%copies(given%count)%values => room
    given%firsts(given%count) = c_loc(room)
    given%strides(given%count) = 1
  end if
end function

!> False for empty arrays too, of which no value is needed.
logical function conforms(given, values, x)
  type(parameter_list), intent(inout) :: given
  type(*), intent(in) :: values(..), x(..)
  integer :: axis
  conforms = rank(values) == rank(x)
  do axis = 1, merge(rank(x), 0, conforms)
    conforms = conforms .and. size(values, axis, int64) == size(x, axis, int64)
  end do
  if (.not. conforms) given%fault = RANDIST_ERROR_ARGUMENT
  conforms = conforms .and. size(x, kind=int64) > 0
end function

subroutine add_array_real64(given, values, x)
  type(parameter_list), intent(inout), target :: given
  real(real64), intent(in), target :: values(..)
  type(*), intent(in), target :: x(..)
  real(real64), allocatable, target :: copy(:)
  real(real64), pointer, contiguous :: room(:)
  ! As it is, unless it has gaps or is about to be overwritten.
  if (rank(values) > 0 .and. size(x, kind=int64) > 0 .and. has_no_gaps(values)) then
    if (conforms(given, values, x) .and. .not. may_overlap(values, x)) then
      call add_number(given, 0.0_real64)
      given%firsts(given%count) = c_loc(values)
      given%strides(given%count) = 1
      return
    end if
  end if
  room => room_for(given, values, x)
  if (associated(room)) room = real(flat(values, copy), real64)
end subroutine

logical function may_overlap(values, x)
  type(*), intent(in), target :: values(..), x(..)
  may_overlap = abs(address_of(c_loc(values)) - address_of(c_loc(x))) < 8*size(x, kind=c_intptr_t)
end function

$EACH_PARAMETER_KIND

subroutine forget(given)
  type(parameter_list), intent(inout) :: given
  integer :: k
  do k = 1, given%count
    if (associated(given%copies(k)%values)) deallocate (given%copies(k)%values)
  end do
end subroutine

logical function is_sound(given, stat, errmsg)
  type(parameter_list), intent(in) :: given
  $STATUS
  is_sound = given%fault == RANDIST_OK
  select case (given%fault)
  case (RANDIST_ERROR_ARGUMENT); call fail(given%fault, 'randist: an array parameter must have the shape of x', stat, errmsg)
  case (RANDIST_ERROR_RANGE); call fail(given%fault, 'randist: the integers of an array parameter must be less than 2**53 in size', stat, errmsg)
  case (RANDIST_ERROR_MEMORY); call fail(given%fault, no_memory, stat, errmsg)
  end select
end function

!> `finish`, with a bad element counted from 1.
subroutine finish_each(self, rng, status, name, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  type(c_ptr), value :: rng
  integer(c_int), value :: status
  character(*), intent(in) :: name
  $STATUS
  character(*), parameter :: before = ': element '
  type(string) :: message
  character(20) :: digits
  integer(int64) :: element
  integer :: first, last
  call finish(self, rng, RANDIST_OK, stat, errmsg)
  if (status == RANDIST_OK) return
  message%text = randist_string(randist_last_error())
  first = index(message%text, before) + len(before)
  if (first > len(before)) then
    last = first + index(message%text(first:), ':') - 2
    read (message%text(first:last), *) element
    write (digits, '(i0)') element + 1
    message%text = message%text(:first - 1)//trim(digits)//message%text(last + 1:)
  end if
  call fail_as(name, status, message%text, stat, errmsg)
end subroutine

$EACH_ELEMENT_KIND

$EACH_NARROW_KIND
