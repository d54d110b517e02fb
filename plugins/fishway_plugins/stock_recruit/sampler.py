"""Hamiltonian Monte Carlo by blackjax, for a batch of small posteriors of one shape.

The models are parameterised to be near a standard normal, so a short trajectory of random length
does as well as NUTS at a fraction of the cost. Only one block of iterations is compiled. Warm-up,
retries and the number of draws are loops over that block, and so compile nothing.
"""

import os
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
# Larger posteriors are scaled one coordinate at a time, which keeps their cost linear.
MOST_DENSE_DIMENSIONS = 8

_COMPILED: dict[tuple[object, ...], Any] = {}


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
) -> tuple[Array, Array]:
    """Draws as (posterior, chain, draw, dimension), and the share of divergent steps of each posterior.

    `start` has a row for each posterior, and each array of `data` a first axis to match.
    """
    posteriors, dimensions = start.shape
    data = jax.device_put(data)
    dense = dimensions <= MOST_DENSE_DIMENSIONS
    scale = np.tile(np.eye(dimensions) if dense else np.ones(dimensions), (posteriors, 1, 1)[: 2 + dense])
    positions = start + rng.uniform(-1, 1, (CHAINS, *start.shape))
    log_steps = np.full((CHAINS, posteriors), np.log(0.1))
    # Compiled here, or every thread would do it.
    block = _compile(log_density, np.int64(0), start, log_steps[0], (scale, 0.0, 0.0, 0.0), data)

    def advance(blocks: int, gain: float) -> tuple[Array, Array]:
        seeds = rng.integers(2**31, size=(CHAINS, blocks))

        def chain(index: int) -> tuple[Array, Array]:
            visited, divergent = [], []
            for seed in seeds[index]:
                tuning = (scale, gain, effort.acceptance, effort.trajectory)
                path, diverged, log_steps[index] = block(
                    seed, positions[index], log_steps[index], tuning, data
                )
                visited.append(np.asarray(path))
                divergent.append(np.asarray(diverged))
                positions[index] = visited[-1][-1]
            return np.concatenate(visited), np.concatenate(divergent)

        # XLA releases the GIL, so the chains share the cores. The draws do not depend on how many there are.
        with ThreadPoolExecutor(CHAINS) as pool:
            visited, divergent = zip(*pool.map(chain, range(CHAINS)), strict=True)
        return np.moveaxis(np.stack(visited), 2, 0), np.stack(divergent).mean(axis=(0, 1))

    advance(effort.blocks_per_window, gain=0.5)
    for gain in (0.2, 0.2):
        scale = _spread(advance(effort.blocks_per_window, gain)[0], dense)
    advance(effort.blocks_per_window, gain=0.15)
    log_steps[:] = np.median(log_steps, axis=0)
    visited, divergent = advance(-(-draws * effort.thinning // BLOCK), gain=0.0)
    return visited[:, :, :: effort.thinning][:, :, :draws], divergent


def _spread(visited: Array, dense: bool) -> Array:
    pooled = visited.reshape(len(visited), -1, visited.shape[-1])
    centred = pooled - pooled.mean(axis=1, keepdims=True)
    if not dense:
        return np.asarray(np.sqrt(np.mean(centred**2, axis=1) + 1e-8))
    covariance = np.einsum("pni,pnj->pij", centred, centred) / pooled.shape[1]
    identity = np.eye(pooled.shape[2])
    return np.linalg.cholesky(covariance * (1 + 0.01 * identity) + 1e-8 * identity)


def _compile(log_density: LogDensity, *arguments: Any) -> Any:
    key = (log_density, *(np.shape(leaf) for leaf in jax.tree.leaves(arguments)))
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

    def block(seed: Any, origin: Any, log_step: Any, tuning: Any, data: Any) -> Any:
        scale, gain, acceptance, trajectory = tuning
        posteriors, dimensions = origin.shape

        def place(unit: Any, origin: Any, scale: Any) -> Any:
            return origin + ((scale * unit).sum(axis=-1) if scale.ndim == 2 else scale * unit)

        def in_units(origin: Any, scale: Any, data: Any) -> Callable[[Any], Any]:
            return lambda unit: log_density(place(unit, origin, scale), data)

        def iterate(carry: Any, randomness: Any) -> Any:
            (states, log_step), (keys, length) = carry, randomness
            # One count for the whole batch keeps the inner loop free of masks.
            steps = jnp.minimum(jnp.ceil(length * jnp.exp(-log_step.min())), MOST_STEPS).astype(int)

            def move(key: Any, state: Any, step: Any, *posterior: Any) -> Any:
                state, info = kernel(key, state, in_units(*posterior), step, jnp.ones(dimensions), steps)
                return state, info.acceptance_rate, info.is_divergent

            step = jnp.minimum(jnp.exp(log_step), length / steps)
            states, accepted, diverged = jax.vmap(move)(keys, states, step, origin, scale, data)
            log_step = jnp.minimum(log_step + gain * (accepted - acceptance), 0.5)
            return (states, log_step), (jax.vmap(place)(states.position, origin, scale), diverged)

        def begin(*posterior: Any) -> Any:
            return blackjax.hmc.init(jnp.zeros(dimensions), in_units(*posterior))

        move_key, length_key = jax.random.split(jax.random.key(seed))
        randomness = (
            jax.random.split(move_key, (BLOCK, posteriors)),
            trajectory * jax.random.uniform(length_key, (BLOCK,), minval=0.5, maxval=1.5),
        )
        first = (jax.vmap(begin)(origin, scale, data), log_step)
        (_, log_step), (visited, diverged) = jax.lax.scan(iterate, first, randomness)
        return visited, diverged, log_step

    return block
