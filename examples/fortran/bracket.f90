! Turns a Fortran array of densities into a STEP solid, without reordering it.
!
!     gfortran bracket.f90 $(pkg-config --libs topocad) -o bracket
!     ./bracket bracket.step

! The part of the C API that the main job needs.
module topocad
    use, intrinsic :: iso_c_binding
    implicit none

    integer(c_int32_t), parameter :: TOPOCAD_OK = 0, TOPOCAD_TYPE_FLOAT64 = 1

    type, bind(c) :: topocad_array
        integer(c_int64_t) :: size
        type(c_ptr) :: data
        integer(c_int32_t) :: type, rank
        integer(c_int64_t) :: shape(3), strides(3)
    end type

    type, bind(c) :: topocad_convert_report
        integer(c_int64_t) :: size
        real(c_double) :: threshold, target_volume, volume
        integer(c_int64_t) :: bodies, faces
        real(c_double) :: max_deviation, offset
        integer(c_int64_t) :: specks_removed
        real(c_double) :: speck_volume, thickness
    end type

    interface
        integer(c_int32_t) function topocad_context_create(options, context) bind(c)
            import
            type(c_ptr), value :: options
            type(c_ptr), intent(out) :: context
        end function

        type(c_ptr) function topocad_context_get_message(context) bind(c)
            import
            type(c_ptr), value :: context
        end function

        integer(c_int32_t) function topocad_field_create_grid(context, values, options, field) &
            bind(c)
            import
            type(c_ptr), value :: context, options
            type(topocad_array), intent(in) :: values
            type(c_ptr), intent(out) :: field
        end function

        integer(c_int32_t) function topocad_field_to_brep(context, field, options, brep, report) &
            bind(c)
            import
            type(c_ptr), value :: context, field, options
            type(c_ptr), intent(out) :: brep
            type(topocad_convert_report), intent(inout) :: report
        end function

        integer(c_int32_t) function topocad_brep_write(context, brep, path, options) bind(c)
            import
            type(c_ptr), value :: context, brep, options
            character(kind=c_char), intent(in) :: path(*)
        end function

        subroutine topocad_brep_free(brep) bind(c)
            import
            type(c_ptr), value :: brep
        end subroutine

        subroutine topocad_field_free(field) bind(c)
            import
            type(c_ptr), value :: field
        end subroutine

        subroutine topocad_context_free(context) bind(c)
            import
            type(c_ptr), value :: context
        end subroutine

        integer(c_size_t) function strlen(text) bind(c)
            import
            type(c_ptr), value :: text
        end function
    end interface
end module

program bracket
    use, intrinsic :: iso_fortran_env, only: error_unit
    use topocad
    implicit none

    integer, parameter :: nx = 32, ny = 20, nz = 6
    real(c_double), target :: rho(nx, ny, nz)
    character(len=4096) :: path = "bracket.step"
    type(c_ptr) :: context, field, solid
    type(topocad_array) :: array
    type(topocad_convert_report) :: report
    integer :: i, j

    if (command_argument_count() > 0) call get_command_argument(1, path)

    ! In place of an optimiser's result: a plate with a hole round x = 9, y = 12.
    do concurrent(i=1:nx, j=1:ny)
        rho(i, j, :) = min(1d0, max(0d0, hypot(i - 9.5d0, j - 12.5d0) - 4.5d0))
    end do

    ! Strides are in bytes, and in Fortran's order the first is the least.
    array = topocad_array(size=c_sizeof(array), data=c_loc(rho), type=TOPOCAD_TYPE_FLOAT64, &
                          rank=3, shape=shape(rho), strides=c_sizeof(0d0)*[1, nx, nx*ny])
    report%size = c_sizeof(report)

    if (topocad_context_create(c_null_ptr, context) /= TOPOCAD_OK) error stop "out of memory"
    call check(topocad_field_create_grid(context, array, c_null_ptr, field))
    call check(topocad_field_to_brep(context, field, c_null_ptr, solid, report))
    call check(topocad_brep_write(context, solid, trim(path)//c_null_char, c_null_ptr))
    print '(a, f0.1, a)', "densities: ", sum(rho), " mm^3"
    print '(a, f0.1, a, i0, 2a)', "solid:     ", report%volume, " mm^3, ", report%faces, &
        " faces, in ", trim(path)

    call topocad_brep_free(solid)
    call topocad_field_free(field)
    call topocad_context_free(context)

contains

    subroutine check(status)
        integer(c_int32_t), intent(in) :: status
        character(kind=c_char), pointer :: message(:)
        type(c_ptr) :: text

        if (status == TOPOCAD_OK) return
        text = topocad_context_get_message(context)
        call c_f_pointer(text, message, [strlen(text)])
        write (error_unit, '(*(a))') "bracket: ", message
        stop 1
    end subroutine
end program
