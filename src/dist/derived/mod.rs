//! Laws made from other laws: truncations and mixtures.
