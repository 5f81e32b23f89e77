!> Each real part, followed by its imaginary part.
function parts_$kind(z) result(parts)
  $type, pointer, contiguous, intent(in) :: z(:)
  $part, pointer, contiguous :: parts(:)
  $part, target, save :: none(0)
  parts => none
  if (size(z, kind=int64) > 0) call c_f_pointer(c_loc(z), parts, [2*size(z, kind=int64)])
end function
