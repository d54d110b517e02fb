"""From fitted curves to benchmarks and harvest trade-offs."""
