! Numbers are class(*) so that no procedure is needed for each mixture of kinds. Any other type is
! a mistake that a compiler would refuse, so it stops the program even with `stat`.
pure integer(int64) function integer_of(number)
  class(*), intent(in) :: number
  select type (number)
  type is (integer(int32)); integer_of = number
  type is (integer(int64)); integer_of = number
  type is (integer(int16)); integer_of = number
  type is (integer(int8)); integer_of = number
  class default; error stop 'randist: a count or seed must be an integer, and a parameter a number'
  end select
end function

!> A dimension. It can be a whole real, too; anything else becomes 0, which no law takes.
pure integer(c_size_t) function size_of(number)
  class(*), intent(in) :: number
  real(real64) :: value
  value = real_of(number)
  size_of = 0
  if (bge(bits_of(value), bits_of(2.0_real64**31))) return
  if (bits_of(aint(value)) == bits_of(value)) size_of = int(value, c_size_t)
end function

pure real(real64) function real_of(number)
  class(*), intent(in) :: number
  select type (number)
  type is (real(real64)); real_of = number
  type is (real(real32)); real_of = real(number, real64)
  class default
    ! An option such as -fdefault-real-8 makes `1d0` wider than real64.
    select type (number)
    type is (double precision); real_of = real(number, real64)
    class default; real_of = real(integer_of(number), real64)
    end select
  end select
end function

pure real(real64) function real_or(number, default)
  class(*), intent(in), optional :: number
  real(real64), value :: default
  real_or = default
  if (present(number)) real_or = real_of(number)
end function

pure integer(int64) function integer_or(number, default)
  class(*), intent(in), optional :: number
  integer, intent(in) :: default
  integer_or = default
  if (present(number)) integer_or = integer_of(number)
end function

!> A count that C takes as unsigned, or 0 if it is absent.
logical function counted(number, name, count, stat, errmsg)
  class(*), intent(in), optional :: number
  character(*), intent(in) :: name
  integer(int64), intent(out) :: count
  $STATUS
  count = integer_or(number, 0)
  counted = holds(count >= 0, name//' must not be negative', stat, errmsg)
end function

logical function is_square(matrix, order, stat, errmsg)
  real(real64), intent(in) :: matrix(:, :)
  integer, intent(in) :: order
  $STATUS
  is_square = holds(all(shape(matrix) == order), 'the matrix must be size(mean) by size(mean)', stat, errmsg)
end function

!> Whether each column of `x` takes one variate of a law of this dimension.
logical function has_columns(x, dimension, stat, errmsg)
  type(*), intent(in) :: x(..)
  integer(c_size_t), intent(in) :: dimension
  $STATUS
  has_columns = rank(x) < 2 .or. dimension <= 1
  if (has_columns) return
  has_columns = holds(dimension == point_size(x), 'size(x, 1) must be the dimension of the distribution', stat, errmsg)
end function

!> Whether the first two axes of `x` span a square of `dimension` values.
pure logical function spans_square(x, dimension)
  type(*), intent(in) :: x(..)
  integer(c_size_t), intent(in) :: dimension
  integer(c_size_t) :: extents(rank(x))
  extents = shape(x, c_size_t)
  spans_square = rank(x) > 1
  if (spans_square) spans_square = extents(1) == extents(2) .and. extents(1)*extents(2) == dimension
end function

!> Whether `x` takes matrices of the shape of `matrix`, along its first two axes or one to a column.
logical function has_matrices(x, matrix, stat, errmsg)
  type(*), intent(in) :: x(..)
  real(real64), intent(in) :: matrix(:, :)
  $STATUS
  integer(c_size_t) :: dimension
  dimension = size(matrix, kind=c_size_t)
  has_matrices = holds(size(matrix, 1) == size(matrix, 2), 'the matrix must be square', stat, errmsg)
  if (.not. has_matrices .or. rank(x) < 2 .or. dimension <= 1) return
  has_matrices = holds(spans_square(x, dimension) .or. point_size(x) == dimension, &
      'the first two axes of x must have the shape of the matrix', stat, errmsg)
end function

!> How many values of `x` belong together: an array of rank 2 or more has one point to a column.
pure integer(c_size_t) function point_size(x)
  type(*), intent(in) :: x(..)
  integer(c_size_t) :: extents(rank(x))
  extents = shape(x, c_size_t)
  point_size = 1
  if (rank(x) > 1) point_size = extents(1)
end function
