"""`d%pdf(x)` and its like, pure and for an `x` of any rank.

They are not declared `elemental`: gfortran 12 cannot make such a procedure recursive, and then
stops any two threads that are in it under -fcheck=all.
"""

from fortran_laws import TYPES, indented

# In the order of `randist_fortran_evaluate`.
NAMES = ("pdf", "log_pdf", "cdf", "sf", "quantile", "log_cdf", "log_sf", "isf")
FORMS = [(kind, rank) for kind in ("real64", "real32", "int64", "int32") for rank in range(1, 8)]


def of_array(name: str, kind: str, rank: int) -> list[str]:
    extents = ", ".join(f"size(x, {axis + 1}, int64)" for axis in range(rank))
    inside = [
        "class(randist_dist), intent(in) :: self",
        f"{TYPES[kind]}, intent(in) :: x({', '.join(':' * rank)})",
        f"real(real64) :: y({extents})",
        f"call evaluate_{kind}(self, {NAMES.index(name)}_c_int, x, y)",
    ]
    head = f"pure function {name}_{kind}_{rank}(self, x) result(y)"
    return [head, *indented(inside), "end function", ""]


def procedures() -> list[str]:
    return [line for name in NAMES for form in FORMS for line in of_array(name, *form)]


def bindings() -> list[str]:
    lines = []
    for name in NAMES:
        by_hand = [f"{count}{how}" for count in ("one", "many") for how in ("_stat", "_errmsg")]
        forms = ["one", *by_hand, *(f"{kind}_{rank}" for kind, rank in FORMS)]
        specifics = ", ".join(f"{name}_{form}" for form in forms)
        lines += [f"generic :: {name} => {specifics}", f"procedure, private :: {specifics}"]
    return lines
