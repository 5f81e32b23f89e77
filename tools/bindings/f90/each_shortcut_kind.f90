!> For rank 1 and two or more elements: `is_contiguous`, without its call.
logical function is_gapless_$kind(x) result(is_gapless)
  $type, intent(in), target :: x(..)
  is_gapless = .false.
  select rank (x)
  rank (1); is_gapless = address_of(c_loc(x(2))) - address_of(c_loc(x(1))) == storage_size(x)/8
  end select
end function
