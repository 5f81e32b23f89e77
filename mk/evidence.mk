# The manual's plots, and the long run of the samplers against their laws.

.PHONY: plots sampler-quality quality
plots:
	$(CARGO) run --locked --release -p figures -- laws docs/images

sampler-quality:
	$(CARGO) run --locked --release -p sampler-quality

quality: sampler-quality dieharder
