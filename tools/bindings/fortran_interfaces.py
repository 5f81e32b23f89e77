"""The header's declarations in Fortran."""

from header import Function, Header, Variable

TYPES = {
    "double": "real(c_double)",
    "float": "real(c_float)",
    "int": "integer(c_int)",
    "randist_status": "integer(c_int)",
    "size_t": "integer(c_size_t)",
    "uint32_t": "integer(c_int32_t)",
    "int64_t": "integer(c_int64_t)",
    "uint64_t": "integer(c_int64_t)",
    "char": "character(kind=c_char)",
}
OPAQUE = {"randist_rng", "randist_dist", "randist_sobol", "void"}
# Outputs that are one value, not an array.
SCALAR_OUTPUTS = {"min", "max", "seed", "result", "stuck", "bits", "status", "stream", "position"}


def dummy(header: Header, parameter: Variable) -> str:
    name, base = parameter.name, parameter.base
    if base in header.callbacks:
        return f"type(c_funptr), value :: {name}"
    is_array = parameter.type.count("*") == 2
    if base in OPAQUE or is_array:
        return (
            f"type(c_ptr), intent(in) :: {name}(*)" if is_array else f"type(c_ptr), value :: {name}"
        )
    kind = f"type({base})" if base in header.structs else TYPES[base]
    if not parameter.is_pointer:
        return f"{kind}, value :: {name}"
    if parameter.type.startswith("const"):
        # An absent argument is passed as NULL, which names the default engine.
        optional = ", optional" if (base, name) == ("char", "engine") else ""
        return f"{kind}, intent(in){optional} :: {name}(*)"
    return f"{kind}, intent(inout) :: {name}{'' if name in SCALAR_OUTPUTS else '(*)'}"


def interface(header: Header, function: Function, binding: str) -> list[str]:
    unit = "subroutine" if function.result == "void" else "function"
    names = ", ".join(parameter.name for parameter in function.parameters)
    body = ["import", *(dummy(header, parameter) for parameter in function.parameters)]
    if unit == "function":
        kind = "type(c_ptr)" if function.result.endswith("*") else TYPES[function.result]
        body.append(f"{kind} :: {function.name}")
    # The module's pure procedures call these, which therefore return their status by argument.
    purity = (
        "pure " if unit == "subroutine" and function.name.startswith("randist_fortran_") else ""
    )
    first = f"{purity}{unit} {function.name}({names}) {binding}"
    return [f"  {line}" for line in [first, *(f"  {line}" for line in body), f"end {unit}"]]


def declarations(header: Header) -> list[str]:
    lines = [f"integer(c_int), parameter, public :: {n} = {v}" for n, v in header.constants.items()]
    for name, fields in header.structs.items():
        lines += ["", f"type, bind(C), public :: {name}"]
        lines += [*(f"  {TYPES[f.type]} :: {f.name} = 0" for f in fields), "end type"]
    lines += ["", "public :: " + ", ".join(header.callbacks), "abstract interface"]
    for callback in header.callbacks.values():
        lines += interface(header, callback, "bind(C)")
    lines += ["end interface", "", *(f"public :: {name}" for name in header.functions), "interface"]
    for function in header.functions.values():
        lines += interface(header, function, "bind(C)")
    return [*lines, "end interface"]
