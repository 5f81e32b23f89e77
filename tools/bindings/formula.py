"""The catalogue's formulas, and their typesetting.

A formula is a Python expression with ^ for a power. It can name the distribution's parameters,
what `where` defines, and the keys of CONSTANTS and FUNCTIONS. `sum(term, j)` adds from j = 0 on.
"""

import ast
import re

CONSTANTS = {"pi": r"\pi", "euler": r"\gamma", "inf": r"\infty", "nan": r"\text{undefined}"}
# In these, # stands for an argument, and @ for an argument in brackets.
FUNCTIONS = {
    "abs": r"\lvert # \rvert",
    "sqrt": r"\sqrt{#}",
    "exp": r"\exp@",
    "ln": r"\ln@",
    "sin": r"\sin@",
    "cos": r"\cos@",
    "factorial": "#!",
    "Gamma": r"\Gamma@",
    "digamma": r"\psi@",
    "trigamma": r"\psi'@",
    "zeta": r"\zeta@",
    "B": r"\mathrm{B}(#, #)",
    "C": r"\dbinom{#}{#}",
    "I": "I_{#}@",
    "phi": r"\varphi@",
    "Phi": r"\Phi@",
}
# For the names that a reader may not know by their symbols.
MEANINGS = {
    "euler": "Euler's constant, about 0.5772",
    "Gamma": "the gamma function",
    "digamma": "the digamma function",
    "trigamma": "the trigamma function",
    "zeta": "Riemann's zeta function",
    "B": "the beta function",
    "I": "the modified Bessel function of the first kind",
    "phi": "the standard normal density",
    "Phi": "the standard normal distribution function",
}
GREEK = {"alpha", "beta", "kappa", "lambda", "mu", "nu", "rho", "sigma", "theta"}
RELATIONS = {ast.Lt: "<", ast.LtE: r"\le", ast.Gt: ">", ast.GtE: r"\ge", ast.Eq: "="}


def python(formula: str) -> str:
    """In Python `lambda` is a keyword, so it becomes `lambda_`."""
    return re.sub(r"\blambda\b", "lambda_", formula).replace("^", "**")


def definitions(where: str) -> list[tuple[str, str]]:
    parts = (part.partition("=") for part in where.split(";") if part.strip())
    return [(name.strip(), formula.strip()) for name, _, formula in parts]


def names(*formulas: str) -> set[str]:
    return set(re.findall(r"[A-Za-z]\w*", " ".join(formulas)))


def symbol(name: str) -> str:
    name = name.rstrip("_")
    if name in FUNCTIONS and name in MEANINGS:
        return re.split(r"[@(_]", FUNCTIONS[name])[0]
    if name in GREEK:
        return f"\\{name}"
    return CONSTANTS.get(name, name if len(name) == 1 else rf"\mathrm{{{name}}}")


def bracketed(text: str) -> str:
    is_tall = r"\frac" in text or r"\left" in text
    return rf"{{\left({text}\right)}}" if is_tall else f"({text})"


def is_sum(node: ast.expr) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)


def factor(node: ast.expr, is_flat: bool) -> str:
    text = typeset(node, is_flat)
    return bracketed(text) if is_sum(node) else text


def base(node: ast.expr, is_flat: bool) -> str:
    text = typeset(node, is_flat)
    return text if isinstance(node, ast.Name | ast.Constant | ast.Call) else bracketed(text)


def operation(node: ast.BinOp, is_flat: bool) -> str:
    left, right = node.left, node.right
    match node.op:
        case ast.Add():
            return f"{typeset(left, is_flat)} + {typeset(right, is_flat)}"
        case ast.Sub():
            return f"{typeset(left, is_flat)} - {factor(right, is_flat)}"
        case ast.Mult():
            first, second = factor(left, is_flat), factor(right, is_flat)
            if is_flat and isinstance(left, ast.BinOp) and isinstance(left.op, ast.Div):
                first = bracketed(first)
            return first + (r" \cdot " if second[0] in "-0123456789" else r"\,") + second
        case ast.Div() if is_flat:
            is_product = isinstance(right, ast.BinOp) and not isinstance(right.op, ast.Pow)
            divisor = typeset(right, is_flat)
            return f"{factor(left, is_flat)}/{bracketed(divisor) if is_product else divisor}"
        case ast.Div() if isinstance(left, ast.UnaryOp):
            return rf"-\frac{{{typeset(left.operand, True)}}}{{{typeset(right, True)}}}"
        case ast.Div():
            return rf"\frac{{{typeset(left, True)}}}{{{typeset(right, True)}}}"
        case ast.Pow():
            return f"{base(left, is_flat)}^{{{typeset(right, True)}}}"
    raise ValueError(f"a formula cannot hold {ast.unparse(node)}")


def call(name: str, arguments: list[ast.expr], is_flat: bool) -> str:
    if name == "sum":
        term, index = arguments
        return rf"\sum_{{{typeset(index, True)} = 0}}^\infty {factor(term, is_flat)}"
    write = base if name == "factorial" else typeset
    given = (write(argument, True) for argument in arguments)
    return re.sub(
        "[#@]", lambda at: next(given) if at[0] == "#" else bracketed(next(given)), FUNCTIONS[name]
    )


def cases(node: ast.expr) -> str:
    if not isinstance(node, ast.IfExp):
        return rf"{typeset(node, False)} & \text{{otherwise}}"
    body, test = typeset(node.body, False), typeset(node.test, True)
    return rf"{body} & \text{{if }} {test} \\[1ex] {cases(node.orelse)}"


def typeset(node: ast.expr, is_flat: bool) -> str:
    """`is_flat` writes a quotient on one line, as inside a fraction or an exponent."""
    match node:
        case ast.Constant(value=int(value) | float(value)):
            return str(value)
        case ast.Name(id=name):
            return symbol(name)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return f"-{factor(operand, is_flat)}"
        case ast.BinOp():
            return operation(node, is_flat)
        case ast.Call(func=ast.Name(id=name), args=arguments):
            return call(name, arguments, is_flat)
        case ast.IfExp():
            return rf"\begin{{dcases}} {cases(node)} \end{{dcases}}"
        case ast.Compare(left=left, ops=relations, comparators=others):
            pairs = zip(relations, others, strict=True)
            rest = (f"{RELATIONS[type(op)]} {typeset(other, True)}" for op, other in pairs)
            return " ".join([typeset(left, True), *rest])
    raise ValueError(f"a formula cannot hold {ast.unparse(node)}")


def tex(formula: str, is_flat: bool = False) -> str:
    return typeset(ast.parse(python(formula), mode="eval").body, is_flat)
