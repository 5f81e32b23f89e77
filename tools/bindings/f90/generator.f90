!> From a `seed` and perhaps a `stream`, from the engine's `state` words, or, with neither, from a
!! seed that the operating system gives and `g%seed()` reports.
function new_rng(seed, engine, stream, method, state, stat, errmsg) result(self)
  class(*), intent(in), optional :: seed, stream
  character(*), intent(in), optional :: engine, method
  integer(int64), intent(in), optional :: state(:)
  $STATUS
  type(randist_rng) :: self
  type(string) :: name
  type(c_ptr) :: rng
  if (.not. holds(present(seed) .or. .not. present(stream), 'a stream needs a seed', stat, errmsg)) return
  if (.not. holds(.not. (present(seed) .and. present(state)), 'give a seed or a state', stat, errmsg)) return
  if (present(engine)) then
    name%text = trim(engine)
  else
    name%text = randist_string(randist_engine_name(0_c_size_t))
  end if
  if (present(seed)) then
    rng = randist_new_stream(name%text//c_null_char, integer_of(seed), integer_or(stream, 0))
  else if (present(state)) then
    rng = randist_from_state(name%text//c_null_char, state, size(state, kind=c_size_t))
  else
    rng = randist_from_entropy(name%text//c_null_char)
  end if
  if (present(method)) rng = with_method(rng, method)
  if (present(seed) .and. len(name%text) <= len(self%start%engine) .and. c_associated(rng)) then
    self%start = seeding(.true., integer_of(seed), integer_or(stream, 0), name%text)
    if (present(method)) self%start%method = method
    call randist_free(rng)
    call check(RANDIST_OK, stat, errmsg)
  else
    call become(self, rng, stat, errmsg)
  end if
end function

subroutine set_method(self, method, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  character(*), intent(in) :: method
  $STATUS
  type(c_ptr) :: rng
  if (.not. opened(self, rng, stat, errmsg)) return
  call finish(self, rng, randist_set_method(rng, trim(method)//c_null_char), stat, errmsg)
end subroutine

function get_engine(self, stat, errmsg) result(name)
  class(randist_rng), intent(in) :: self
  $STATUS
  character(:), allocatable :: name
  type(c_ptr) :: rng
  name = ''
  if (.not. cloned(self, rng, stat, errmsg)) return
  name = randist_string(randist_get_engine(rng))
  call randist_free(rng)
end function

function get_method(self, stat, errmsg) result(name)
  class(randist_rng), intent(in) :: self
  $STATUS
  character(:), allocatable :: name
  type(c_ptr) :: rng
  name = ''
  if (.not. cloned(self, rng, stat, errmsg)) return
  name = randist_string(randist_get_method(rng))
  call randist_free(rng)
end function

integer(int64) function get_seed(self, stat, errmsg) result(seed)
  class(randist_rng), intent(in) :: self
  $STATUS
  type(c_ptr) :: rng
  seed = 0
  if (.not. cloned(self, rng, stat, errmsg)) return
  call check(randist_get_seed(rng, seed), stat, errmsg)
  call randist_free(rng)
end function

function get_state(self, stat, errmsg) result(state)
  class(randist_rng), intent(in) :: self
  $STATUS
  integer(int64), allocatable :: state(:)
  type(c_ptr) :: rng
  integer(c_size_t) :: count
  allocate (state(0))
  if (.not. cloned(self, rng, stat, errmsg)) return
  count = randist_get_state(rng, state, 0_c_size_t)
  state = spread(0_int64, 1, count)
  if (randist_get_state(rng, state, count) == 0) call check(randist_last_status(), stat, errmsg)
  call randist_free(rng)
end function

!> A checkpoint: one line of text that holds the whole generator.
subroutine save_text(self, text, stat, errmsg)
  class(randist_rng), intent(in) :: self
  character(:), allocatable, intent(inout) :: text
  $STATUS
  type(string) :: line
  type(c_ptr) :: rng
  integer(c_size_t) :: length
  if (.not. cloned(self, rng, stat, errmsg)) return
  line%text = ''
  line%text = repeat(' ', randist_save(rng, line%text, 0_c_size_t) + 1)
  length = randist_save(rng, line%text, len(line%text, c_size_t))
  call randist_free(rng)
  if (length == 0) call check(randist_last_status(), stat, errmsg)
  if (length > 0) text = line%text(:length)
end subroutine

subroutine load_text(self, text, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  character(*), intent(in) :: text
  $STATUS
  call become(self, randist_load(text//c_null_char), stat, errmsg)
end subroutine

subroutine save_file(self, path, stat, errmsg)
  class(randist_rng), intent(in) :: self
  character(*), intent(in) :: path
  $STATUS
  type(c_ptr) :: rng
  if (.not. cloned(self, rng, stat, errmsg)) return
  call check(randist_save_file(rng, trim(path)//c_null_char), stat, errmsg)
  call randist_free(rng)
end subroutine

subroutine load_file(self, path, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  character(*), intent(in) :: path
  $STATUS
  call become(self, randist_load_file(trim(path)//c_null_char), stat, errmsg)
end subroutine

subroutine jump(self, ahead, n, pow2, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  logical, intent(in) :: ahead
  class(*), intent(in), optional :: n, pow2
  $STATUS
  type(c_ptr) :: rng
  integer(int64) :: c, e
  integer(c_int) :: status
  if (.not. counted(n, 'n', c, stat, errmsg)) return
  if (.not. counted(pow2, 'pow2', e, stat, errmsg)) return
  if (.not. opened(self, rng, stat, errmsg)) return
  if (present(pow2) .and. ahead) then
    status = randist_jump_ahead_pow2(rng, e, c)
  else if (present(pow2)) then
    status = randist_jump_back_pow2(rng, e, c)
  else if (ahead) then
    status = randist_jump_ahead(rng, c)
  else
    status = randist_jump_back(rng, c)
  end if
  call finish(self, rng, status, stat, errmsg)
end subroutine

!> Moves by `n` native outputs, by `2**pow2`, or by their sum.
subroutine jump_ahead(self, n, pow2, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  class(*), intent(in), optional :: n, pow2
  $STATUS
  call jump(self, .true., n, pow2, stat, errmsg)
end subroutine

subroutine jump_back(self, n, pow2, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  class(*), intent(in), optional :: n, pow2
  $STATUS
  call jump(self, .false., n, pow2, stat, errmsg)
end subroutine

subroutine jump_cycle(self, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  $STATUS
  type(c_ptr) :: rng
  if (opened(self, rng, stat, errmsg)) call finish(self, rng, randist_jump_cycle(rng), stat, errmsg)
end subroutine

!> Goes to a `position` in a `stream` of this generator's seed: by default, to its start.
subroutine seek(self, stream, position, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  class(*), intent(in) :: stream
  class(*), intent(in), optional :: position
  $STATUS
  type(c_ptr) :: rng
  if (.not. opened(self, rng, stat, errmsg)) return
  call finish_draw(self, rng, randist_seek(rng, integer_of(stream), integer_or(position, 0)), 'seek', stat, errmsg)
end subroutine

subroutine tell(self, stream, position, stat, errmsg)
  class(randist_rng), intent(inout), target :: self
  integer(int64), intent(inout), optional :: stream, position
  $STATUS
  type(c_ptr) :: rng
  integer(int64) :: found(2)
  integer(c_int) :: status
  if (.not. opened(self, rng, stat, errmsg)) return
  status = randist_tell(rng, found(1), found(2))
  call finish_draw(self, rng, status, 'tell', stat, errmsg)
  if (status /= RANDIST_OK) return
  if (present(stream)) stream = found(1)
  if (present(position)) position = found(2)
end subroutine
