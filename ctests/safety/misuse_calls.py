"""Prints misuse.c's calls: every function of the header with valid arguments, then with each
argument in turn made NULL, NaN, infinite or too large.
"""

from collections.abc import Iterator
from fnmatch import fnmatch

import catalogue
import header
from header import Function, Variable

# Valid arguments, under "function.parameter" without the prefix. The first match counts.
VALID = {
    "dropin_assign.*": "memory",
    "dropin_*.engine": "engine",
    "dropin_*.memory": "memory",
    "dropin_*.spare": "spare",
    # Beta and the correlated normal, which use all the parameters.
    "dropin_draw.law": "1",
    "dropin_draw_vector.law": "3",
    "dropin_*.head": "0.5",
    "dropin_*.tail": "0",
    "dropin_*_state.count": "4",
    "dropin_set_state.words": "(uint64_t[]){123456789, 987654321, 43219876, 6543217}",
    "dropin_*.kind": "2",
    "dropin_step.bits": "32",
    "dropin_*.bits": "(uint32_t[]){1}",
    "dropin_*.m": "3",
    "dropin_multinomial.n": "20",
    "dropin_multinomial.p": "(double[]){0.25, 0.625, 0.125}",
    "dropin_recall.count": "2",
    **{f"dropin_*.{code}": "0" for code in ("fast", "flags", "how", "law")},
    "dropin_*.extended": "1",
    # The code of the normal law.
    "fortran_fill_f32.law": "0xe68b9c52",
    "fortran_fill_f32.params": "(double[]){0, 1}",
    "fortran_fill_f32.count": "2",
    "fortran_evaluate.words": "stored_dist",
    "fortran_evaluate.count": "stored_dist_count",
    "fortran_evaluate.which": "2",
    "fortran_evaluate.values": "(double[]){0.5}",
    "fortran_evaluate.n": "1",
    "fortran_fill_keyed.words": "stored_rng",
    "fortran_fill_keyed.count": "stored_rng_count",
    "fortran_fill_keyed.names": '"ars7"',
    "fortran_fill_keyed.dist_words": "stored_dist",
    "fortran_fill_keyed.dist_count": "stored_dist_count",
    "fortran_fill_keyed.streams": "(uint64_t[]){5, 1}",
    "fortran_fill_keyed.stream_count": "2",
    "fortran_sobol_fill.words": "stored_sobol",
    "fortran_sobol_fill.count": "stored_sobol_count",
    "fortran_*.status": "(randist_status[]){0}",
    "fortran_open.words": "stored_rng",
    "fortran_open.count": "stored_rng_count",
    "fortran_close.rng": "randist_fortran_open(stored_rng, stored_rng_count)",
    "fortran_close.words": "stored_rng",
    "fortran_load_dist.words": "stored_dist",
    "fortran_load_dist.count": "stored_dist_count",
    "joint_log_pdf_fill.x": "data",
    **{f"{name}_fill.n": "2" for name in ("*pdf", "*cdf", "*sf", "quantile")},
    **{f"{name}_fill.[xpq]": "(double[]){0.5, 0.25}" for name in ("*df", "*sf", "quantile")},
    **dict.fromkeys(["pick.n", "choose_weighted.n"], "3"),
    "choose_weighted.m": "2",
    "from_state.engine": '"mt19937"',
    "from_state.words": "(uint64_t[]){1}",
    "from_state.count": "1",
    "engine_name.index": "0",
    "read_column.index": "0",
    "read_named_column.name": '"x"',
    "load.text": "checkpoint",
    "*_file.name": '"sample"',
    **dict.fromkeys(["save_file.path", "load_file.path"], '"misuse.checkpoint"'),
    "*.path": '"misuse.data"',
    "*.engine": '"jkiss"',
    "*.method": '"fast1"',
    "*fill_each*.name": '"poisson"',
    "*fill_each*.params": "(const double *[]){(double[]){2.5}}",
    "*fill_each*.strides": "(size_t[]){0}",
    "*fill_each*.count": "1",
    "*.name": '"normal"',
    "*.held": '"mu"',
    "fit*.count": "1",
    "fit*.values": "(double[]){0.5}",
    "dist_new.params": "(double[]){0, 1}",
    "dist_new.count": "2",
    "fill_i64.dist": "discrete",
    "fill_without_replacement.dist": "sample",
    "joint_log_pdf*.dist": "joint",
    "*.dist": "continuous",
    "*.rng": "g",
    "*.sobol": "sobol",
    "fill_keyed.streams": "(uint64_t[]){9, 4}",
    "fill_keyed.count": "2",
    "tell.position": "(void *)other",
    "*.context": "NULL",
    "dist_empirical*.count": "3",
    "dist_mixture.count": "3",
    "dist_piecewise_linear.count": "3",
    "dist_piecewise_linear.*": "(double[]){0, 1, 4}",
    "wishart*.order": "3",
    "wishart_fill.count": "18",
    "dist_empirical.x": "(double[]){0, 1, 4}",
    "*.cdf": "(double[]){0, 0.75, 1}",
    "dist_empirical_discrete.values": "(int64_t[]){7, -2, 9}",
    "test_*.n": "DATA",
    "*.capacity": "DATA",
    "*.columns": "2",
    "*.bins": "4",
    "*.rank_corr": "0.5",
    "*.size": "8",
    "*.threads": "2",
    "*.fitted": "1",
    "*.categories": "3",
    "*.dimension": "3",
}
BY_TYPE = {
    "const randist_dist *const *": "(const randist_dist *[]){continuous, continuous, continuous}",
    "size_t": "12",
    "uint64_t": "64",
    "uint32_t": "5",
    "int64_t": "20",
    "double": "0.5",
    "const double *": "data",
    "randist_engine_fn": "some_bits",
    "randist_density_fn": "level",
    "randist_sample_fn": "first",
    "randist_dropin_uniform": "half",
}
INPUTS = {"min": [0.0, 0.0, 0.0], "max": [1.0, 2.0, 3.0], "weights": [1.0, 4.0, 2.5]}
# The catalogue's examples, for a law's single call, its fill and its object.
EXAMPLES = {
    f"{function}.{p.name}": p.example
    for law in catalogue.read()
    for function in (law.name, f"{law.name}_fill", f"dist_{law.name}")
    for p in law.parameters
}
# For a function outside the catalogue.
BY_NAME = {"min": 0.125, "max": 2.75, "x_min": 0.25, "x_max": 1.5, "y_min": 0.125, "y_max": 3.5}

NOT_FINITE = ["NAN", "INFINITY", "-INFINITY"]

# What the header allows, under "function.parameter=value". These calls must succeed.
ALLOWED = [
    "*.context=NULL",
    "sobol_new.rng=NULL",
    *(f"{name}.engine=NULL" for name in ("new", "new_stream", "from_entropy", "engine_*")),
    *(f"dropin_{name}=NULL" for name in ("*.spare", "seed.bits", "assign.original")),
    *(f"{name}.x=*INFINITY*" for name in ("*pdf", "*cdf", "sf", "log_sf", "*df_fill", "*sf_fill")),
    *(
        f"{law.name}*.{p.name}={end.text.replace('inf', 'INFINITY')}"
        for law in catalogue.read()
        for p in law.parameters
        for end in (p.low, p.high)
        if end.is_infinite and end.is_included
    ),
    *(f"dist_truncated.{end}" for end in ("min=-INFINITY", "max=INFINITY")),
    "integrate_importance.max=*INFINITY*",
    "*.threads=*",
    "uniform_discrete*.i=INT64_MIN",
    "dropin_seed.seed=INT64_MIN",
]
# Random.h takes whatever passes the original's asserts, and gives what the original does.
UNCHECKED = [
    *(f"dropin_{name}.*={bad}" for name in ("draw*", "correlate", "stretch") for bad in NOT_FINITE),
    "dropin_recall.*=INT64_MIN",
    # These return nothing, and give their errors the names of the calls that they stand for.
    *(f"fortran_{name}.*" for name in ("message", "evaluate", "fill_keyed", "sobol_fill")),
]
# These free their argument, and take NULL.
RELEASES = {
    "randist_free": "randist_clone(g)",
    "randist_dist_free": "randist_dist_clone(sample)",
    "randist_sobol_free": "randist_sobol_new(2, g)",
}


def array(values: list[object]) -> str:
    return f"(double[]){{{', '.join(map(str, values))}}}"


def valid(key: str, parameter: Variable) -> str:
    if (example := EXAMPLES.get(key)) is not None:
        if isinstance(example, list) and parameter.base == "int64_t":
            return array([*example]).replace("double", "int64_t")
        return array([*example]) if isinstance(example, list) else str(example)
    for pattern, value in VALID.items():
        if fnmatch(key, pattern):
            return value
    if parameter.type == "const double *" and isinstance(
        values := INPUTS.get(parameter.name), list
    ):
        return array([*values])
    if parameter.type in ("double", "int64_t", "int") and parameter.name in BY_NAME:
        return str(BY_NAME[parameter.name])
    if parameter.is_pointer and "const" not in parameter.type:
        return "(void *)other" if parameter.name in ("y", "max") else "(void *)out"
    return BY_TYPE[parameter.type]


def spoilt(parameter: Variable, good: str) -> Iterator[str]:
    if parameter.is_pointer or parameter.type.startswith("randist_"):
        yield "NULL"
    if good.startswith("(double[])"):
        yield from (
            f"(double[]){{{bad}{good[good.index(',') if ',' in good else -1 :]}"
            for bad in ("NAN", "INFINITY")
        )
    elif good.startswith("(const randist_dist *[])"):
        yield good.replace("continuous}", "NULL}")
    elif good == "data":
        yield "data_with_nan"
    # The second size wraps to a small number of bytes.
    yield from {
        "double": NOT_FINITE,
        "size_t": ["SIZE_MAX", "SIZE_MAX / 8 + 13"],
        "int64_t": ["INT64_MIN"],
    }.get(parameter.type, [])


def failure_value(function: Function) -> str:
    """What `%s`, the result, must satisfy when the call has failed."""
    tests = {"double": "isnan(%s)", "int64_t": "%s == INT64_MIN", "int": "%s == -1"}
    return {**tests, "randist_status": "is_last_status(%s)"}.get(function.result, "!%s")


def calls(function: Function) -> Iterator[str]:
    name = function.name.removeprefix("randist_")
    good = [valid(f"{name}.{p.name}", p) for p in function.parameters]
    release = {
        "randist_rng *": "randist_free(%s)",
        "randist_dist *": "randist_dist_free(%s)",
        "randist_sobol *": "randist_sobol_free(%s)",
    }
    accept = "%s" if name == "fortran_open" else release.get(function.result, "%s")
    yield f"ACCEPTS({accept % f'{function.name}({commas(good)})'});"
    for index, parameter in enumerate(function.parameters):
        for bad in spoilt(parameter, good[index]):
            call = f"{function.name}({commas([*good[:index], bad, *good[index + 1 :]])})"
            key = f"{name}.{parameter.name}={bad}"
            if any(fnmatch(key, pattern) for pattern in UNCHECKED):
                yield f"SURVIVES({call});"
            elif any(fnmatch(key, pattern) for pattern in ALLOWED):
                yield f"ACCEPTS({accept % call});"
            else:
                yield f"REFUSES({function.name}, {failure_value(function) % call});"


def commas(arguments: list[str]) -> str:
    return ", ".join(arguments)


if __name__ == "__main__":
    for each in header.read().functions.values():
        if each.name in RELEASES:
            print(f"ACCEPTS({each.name}({RELEASES[each.name]}));\nACCEPTS({each.name}(NULL));")
        else:
            print("\n".join(calls(each)))
