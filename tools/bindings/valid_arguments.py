"""For the tests: valid arguments for every law, by the names of its parameters."""

Value = float | list[float]

# No two of one law are equal, and none is a default, so that a mix-up shows.
BY_NAME: dict[str, Value] = {
    "a": 0.25, "b": 1.5, "c": 3, "df": 4.5, "v": 2.5, "w": 0.75, "alpha": 1.25, "beta": 0.375,
    "min": 0.125, "max": 2.75, "mode": 1.25, "mu": 1.75, "sigma": 0.625, "p": 0.375,
    "n": 20, "s": 5, "total": 100, "marked": 30, "i": -3, "j": 17, "dimension": 3,
    "mu_x": 0.5, "sigma_x": 1.5, "mu_y": -2.0, "sigma_y": 0.25, "r": 0.625,
    "x_min": 0.25, "x_max": 1.5, "y_min": 0.125, "y_max": 3.5, "r_min": 0.5, "r_max": 2.0,
    "theta_min": 0.25, "theta_max": 2.5, "phi_min": 0.5, "phi_max": 4.0,
}  # fmt: skip
ARRAYS: dict[str, Value] = {
    "weights": [1.0, 4.0, 2.5],
    "alpha": [0.5, 2.0, 3.5],
    "p": [0.25, 0.625, 0.125],
    "mean": [1.0, -2.0, 0.5],
    "covariance": [4.0, 1.0, 0.5, 1.0, 3.0, -1.0, 0.5, -1.0, 2.0],
    "factor": [2.0, 0.0, 0.0, 0.5, 1.5, 0.0, -1.0, 0.25, 0.75],
}
