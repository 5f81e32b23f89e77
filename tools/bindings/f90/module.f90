! randist: random variates for Monte Carlo simulation. Fortran 2018.
! SPDX-License-Identifier: MIT OR Apache-2.0
!
! Compile this file with your program, and link with -lrandist.
! Generated from tools/bindings/f90, the catalogue and randist.h by `make bindings`.
!
! Generators and distributions are plain values: assignment copies them, and they are freed with
! their variables. A number given as a parameter can be of any usual integer or real kind. `stat`
! and `errmsg` work as on `allocate`: without `stat`, an error stops the program with its message.
module randist
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: int8, int16, int32, int64, real32, real64
  implicit none
  private

  $TYPES

  ! The C API, as randist.h describes it. Unsigned integers are signed here, with the same bits.
  $C_DECLARATIONS

contains

  $ERRORS

  $CURSOR

  $EACH_SHORTCUT_KIND

  $ARGUMENTS

  $CONVERSIONS

  $STORAGE

  $GENERATOR

  $DRAWS

  $WEIGHTED

  $BITS

  $EACH_KIND

  $EACH_NUMBER_KIND

  $EACH_C_KIND

  $EACH_COMPLEX

  $ELEMENTS

  $DISTRIBUTION

  $PURE

  $EACH_FUNCTION

  $FUNCTION_PROCEDURES

  $EACH_MOMENT

  $STATISTICS

  $QUASI

  $CALLBACKS

  $LAW_PROCEDURES
  $ARRAY_PROCEDURES
end module randist
