pure integer function length_of(pointer)
  type(c_ptr), intent(in) :: pointer
  length_of = 0
  if (c_associated(pointer)) length_of = int(strlen(pointer))
end function

!> The string that a C function returned, such as `randist_version()`; empty for NULL.
function randist_string(pointer) result(text)
  type(c_ptr), intent(in) :: pointer
  ! Not of deferred length, which gfortran keeps in a variable that threads share.
  character(length_of(pointer)) :: text
  character(kind=c_char), pointer :: letters(:)
  if (len(text) == 0) return
  call c_f_pointer(pointer, letters, [len(text)])
  text = transfer(letters, text)
end function

pure subroutine fail(code, message, stat, errmsg)
  integer(c_int), intent(in) :: code
  character(*), intent(in) :: message
  $STATUS
  if (.not. present(stat)) error stop message
  stat = code
  if (present(errmsg)) errmsg = message
end subroutine

!> `fail`, with the name of what was drawn in place of the C function that drew it.
subroutine fail_as(name, code, message, stat, errmsg)
  character(*), intent(in) :: name, message
  integer(c_int), intent(in) :: code
  $STATUS
  call fail(code, 'randist_'//name//message(max(index(message, ':'), 1):), stat, errmsg)
end subroutine

!> Passes on the outcome of the C call that was just made.
subroutine check(status, stat, errmsg)
  integer(c_int), intent(in) :: status
  $STATUS
  if (status /= RANDIST_OK) then
    call fail(status, randist_string(randist_last_error()), stat, errmsg)
  else if (present(stat)) then
    stat = 0
  end if
end subroutine

!> Whether a C function returned a handle. If not, its error is passed on.
logical function made(handle, stat, errmsg)
  type(c_ptr), intent(in) :: handle
  $STATUS
  made = c_associated(handle)
  if (.not. made) call check(randist_last_status(), stat, errmsg)
end function

!> Whether a rule of this layer's own holds. If not, that is the error.
logical function holds(condition, rule, stat, errmsg)
  logical, intent(in) :: condition
  character(*), intent(in) :: rule
  $STATUS
  holds = condition
  if (.not. holds) call fail(RANDIST_ERROR_ARGUMENT, 'randist: '//rule, stat, errmsg)
end function

!> Whether an earlier step has already failed.
pure logical function failed(stat)
  integer, intent(in), optional :: stat
  failed = .false.
  if (present(stat)) failed = stat /= 0
end function
