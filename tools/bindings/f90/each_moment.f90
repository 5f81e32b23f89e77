real(real64) function dist_$name(self, stat, errmsg) result(y)
  class(randist_dist), intent(in) :: self
  $STATUS
  type(c_ptr) :: dist
  y = not_a_number
  if (.not. loaded(self, dist, stat, errmsg)) return
  y = randist_$name(dist)
  call release(dist, stat, errmsg)
end function
