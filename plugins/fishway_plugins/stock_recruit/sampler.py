"""Hamiltonian Monte Carlo by blackjax.

The models are parameterised to be near a standard normal, so a short trajectory of random length
does as well as NUTS at a fraction of the cost. Only one block of iterations is compiled. Warm-up,
retries and the number of draws are loops over that block, and so compile nothing.
"""

import math
import os
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any

import blackjax
import jax
import jax.numpy as jnp
import numpy as np

from fishway_plugins.frames import Array

# Compiles the leapfrog loop as one kernel. Dispatching its operations costs as much as doing them.
ONE_KERNEL = "--xla_backend_extra_options=xla_cpu_small_while_loop_byte_threshold=100000000"
os.environ["XLA_FLAGS"] = f"{ONE_KERNEL} {os.environ.get('XLA_FLAGS', '')}".strip()
for option, value in {
    "jax_enable_x64": True,
    "jax_persistent_cache_min_compile_time_secs": 0,
    # These are for GPUs, and would put the cache's own path into its keys.
    "jax_persistent_cache_enable_xla_caches": "none",
}.items():
    jax.config.update(option, value)  # type: ignore[no-untyped-call]

LogDensity = Callable[[Any, Any], Any]

CHAINS = 4
BLOCK = 100
MOST_STEPS = 64

_COMPILED: dict[tuple[object, ...], Any] = {}
_COMPILING = threading.Lock()


@dataclass(frozen=True)
class Effort:
    acceptance: float
    trajectory: float  # In posterior standard deviations.
    blocks_per_window: int
    thinning: int


# A fit that fails its diagnostics is tried again with the next of these.
EFFORTS = (Effort(0.87, 2.0, 1, 1), Effort(0.97, 2.5, 2, 3))


def sample(
    log_density: LogDensity, data: Any, start: Array, draws: int, effort: Effort, rng: np.random.Generator
) -> tuple[Array, float]:
    """Draws as (chain, draw, dimension), and the share of steps that diverged."""
    scale = np.ones(len(start))
    positions = start + rng.uniform(-1, 1, (CHAINS, 1, len(start)))
    log_steps = np.full(CHAINS, np.log(0.1))
    data = jax.device_put(data)
    block = _compile(log_density, np.int64(0), positions[0], log_steps[0], (scale, 0.0, 0.0, 0.0), data)

    def advance(blocks: int, gain: float) -> tuple[Array, float]:
        seeds = rng.integers(2**31, size=(CHAINS, blocks))
        tuning = (scale, gain, effort.acceptance, effort.trajectory)

        def run(chain: int) -> tuple[Array, Array]:
            paths, divergent = [], []
            for seed in seeds[chain]:
                path, diverged, log_steps[chain] = block(
                    seed, positions[chain], log_steps[chain], tuning, data
                )
                paths.append(np.asarray(path))
                divergent.append(np.asarray(diverged))
                positions[chain] = paths[-1][-1]
            return np.concatenate(paths).swapaxes(0, 1), np.array(divergent)

        # XLA releases the GIL, so threads share the cores. The draws do not depend on how many there are.
        with ThreadPoolExecutor(CHAINS) as pool:
            visited, divergent = zip(*pool.map(run, range(CHAINS)), strict=True)
        return np.concatenate(visited), float(np.mean(divergent))

    # Warm-up tunes the step, then the scale twice, and then the step again to suit that scale.
    advance(effort.blocks_per_window, gain=0.5)
    for _ in range(2):
        visited, _ = advance(effort.blocks_per_window, gain=0.2)
        of_all_chains = visited.reshape(-1, len(start))
        scale = np.sqrt(of_all_chains.var(axis=0) + 1e-8)
    advance(effort.blocks_per_window, gain=0.15)
    log_steps[:] = np.median(log_steps)

    blocks = math.ceil(draws * effort.thinning / BLOCK)
    visited, divergent_share = advance(blocks, gain=0.0)
    thinned = visited[:, :: effort.thinning]
    return thinned[:, :draws], divergent_share


def _compile(log_density: LogDensity, *arguments: Any) -> Any:
    key = (log_density, *(np.shape(leaf) for leaf in jax.tree.leaves(arguments)))
    with _COMPILING:
        if key not in _COMPILED:
            lowered = jax.jit(_block(log_density)).lower(*arguments)
            try:
                # The older code generator compiles these small loops faster, and they run faster.
                _COMPILED[key] = lowered.compile({"xla_cpu_use_fusion_emitters": False})
            except jax.errors.JaxRuntimeError:
                _COMPILED[key] = lowered.compile()
    return _COMPILED[key]


def _block(log_density: LogDensity) -> Callable[..., Any]:
    kernel = blackjax.hmc.build_kernel()

    def block(seed: Any, origins: Any, log_step: Any, tuning: Any, data: Any) -> Any:
        """Each chain moves from its origin in units of `scale`, which stands in for the mass matrix."""
        scale, gain, acceptance, trajectory = tuning
        chains, dimensions = origins.shape

        def place(offset: Any, origin: Any) -> Any:
            return origin + scale * offset

        def density_from(origin: Any) -> Callable[[Any], Any]:
            return lambda offset: log_density(place(offset, origin), data)

        def start_at(origin: Any) -> Any:
            return blackjax.hmc.init(jnp.zeros(dimensions), density_from(origin))

        def iterate(carry: Any, randomness: Any) -> Any:
            states, log_step = carry
            keys, length = randomness
            steps = jnp.minimum(jnp.ceil(length * jnp.exp(-log_step)), MOST_STEPS).astype(int)
            step = jnp.minimum(jnp.exp(log_step), length / steps)

            def move(key: Any, state: Any, origin: Any) -> Any:
                state, info = kernel(key, state, density_from(origin), step, jnp.ones(dimensions), steps)
                return state, info.acceptance_rate, info.is_divergent

            states, accepted, diverged = jax.vmap(move)(keys, states, origins)
            log_step = jnp.minimum(log_step + gain * (accepted.mean() - acceptance), 0.5)
            return (states, log_step), (jax.vmap(place)(states.position, origins), diverged)

        move_key, length_key = jax.random.split(jax.random.key(seed))
        randomness = (
            jax.random.split(move_key, (BLOCK, chains)),
            trajectory * jax.random.uniform(length_key, (BLOCK,), minval=0.5, maxval=1.5),
        )
        first = jax.vmap(start_at)(origins)
        (_, log_step), (visited, diverged) = jax.lax.scan(iterate, (first, log_step), randomness)
        return visited, diverged, log_step

    return block
