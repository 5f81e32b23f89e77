! The procedures of this part are so short that an optimising compiler inlines them.

!> Whether `handle` is the generator inside `words`. In a copy it is still that of the original.
pure logical function has_cursor(self)
  class(randist_rng), intent(in), target :: self
  has_cursor = allocated(self%words)
  if (has_cursor) has_cursor = address_of(self%handle) == address_of(c_loc(self%words)) + handle_offset
end function

!> The generator's handle, if it can be used as it is for a draw; otherwise NULL.
type(c_ptr) function direct(self)
  class(randist_rng), intent(in), target :: self
  direct = self%handle
  if (allocated(self%words) .and. .not. has_cursor(self)) direct = c_null_ptr
end function

pure integer(c_intptr_t) function address_of(pointer)
  type(c_ptr), value :: pointer
  address_of = transfer(pointer, address_of)
end function

!> A word that was read ahead. It can start in the middle of an `int64`.
integer(int64) function word_at(rng, offset)
  type(c_ptr), value :: rng
  integer(int64), value :: offset
  character(8), pointer :: bytes
  call c_f_pointer(transfer(address_of(rng) + int(offset, c_intptr_t), rng), bytes)
  word_at = transfer(bytes, word_at)
end function

pure real(real64) function unit64(word)
  integer(int64), value :: word
  unit64 = real(shiftr(word, 11), real64)*2.0_real64**(-53)
end function

!> Rounded, but never to 1.
pure real(real32) function unit32(word)
  integer(int64), value :: word
  unit32 = real(min(shiftr(word, 11), 2_int64**53 - 2**29), real32)*2.0_real32**(-53)
end function

pure integer(int64) function bits_of(value)
  real(real64), value :: value
  bits_of = transfer(value, bits_of)
end function

!> By its bits, since compilers can be told that NaN does not occur.
pure logical function is_real_variate(value)
  real(real64), value :: value
  is_real_variate = ibclr(bits_of(value), 63) <= shiftl(2047_int64, 52)
end function

!> The one law that can give this value is drawn in a way that does not ask.
pure logical function is_integer_variate(value)
  integer(int64), value :: value
  is_integer_variate = value /= least_integer
end function
