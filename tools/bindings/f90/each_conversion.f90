subroutine convert_$kind(wide, x, stat)
  $wide, intent(in), contiguous :: wide(:)
  $type, intent(inout), contiguous, target :: x(..)
  integer, intent(in), optional :: stat
  $type, allocatable, target :: copy(:)
  $type, pointer, contiguous :: values(:)
  if (failed(stat)) return
  values => flat(x, copy)
  values = $converted
  if (allocated(copy)) call put_back(copy, x)
end subroutine
