"""The hierarchical Beverton-Holt model in Fishway, NumPyro and JAGS: the same data, priors and cores.

Each gives four chains of the same length. Its score is the least bulk ESS, by ArviZ, of the 37 parameters,
for each second of warm-up and sampling. Each run is a new process, and imports are not timed.
"""

import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

import duckdb
import numpy as np
from arviz_stats.base import array_stats

from benchmarks.measuring import run_quietly
from fishway.inputs.declarations import SETTINGS

DRAWS, WARM_UP, ROUNDS = 10_000, 1000, 3
REGIONAL = ("mu_log_alpha", "sd_log_alpha", "mu_log_beta", "sd_log_beta", "sigma")
JAGS_MODEL = """model {
  mu_log_alpha ~ dnorm(4.7, 1.0E-6)
  mu_log_beta ~ dnorm(7.3, 1.0E-6)
  for (k in 1:3) { precision[k] ~ dgamma(0.001, 0.001) }
  sd_log_alpha <- pow(precision[1], -0.5)
  sd_log_beta <- pow(precision[2], -0.5)
  sigma <- pow(precision[3], -0.5)
  for (s in 1:max(stream)) {
    log_alpha[s] ~ dnorm(mu_log_alpha, precision[1])
    log_beta[s] ~ dnorm(mu_log_beta, precision[2])
  }
  for (i in 1:length(stream)) {
    log_smolts[i] ~ dnorm(-log(exp(-log_alpha[stream[i]]) / spawners[i] + exp(-log_beta[stream[i]])), precision[3])
  }
}"""


def run(scratch: Path) -> None:
    run_quietly(scratch, "fishway", "init", ".")
    run_quietly(scratch, "dbt", "run", "--select", "+spawner_smolt")
    with duckdb.connect(scratch / ".fishway/build.duckdb") as database:
        counts = database.sql(
            "select dense_rank() over (order by stream) - 1 as stream, spawners_per_km as spawners, "
            "smolts_per_km as smolts from marts.spawner_smolt where is_in_regional_fit order by all"
        )
        np.savez(scratch / "counts.npz", **counts.fetchnumpy())

    scores: dict[str, list[float]] = {}
    means = {}
    # In turns, so that a slow spell of the machine falls on all alike.
    for seed in range(1, ROUNDS + 1):
        for name in [*SAMPLERS] if shutil.which("jags") else ["Fishway", "NumPyro"]:
            shutil.rmtree(scratch / "compiled", ignore_errors=True)
            for state in ("compiling", "compilation cached") if name != "JAGS" else ("compiling",):
                environment = os.environ | {
                    "JAX_COMPILATION_CACHE_DIR": str(scratch / "compiled"),
                    "JAX_PERSISTENT_CACHE_MIN_COMPILE_TIME_SECS": "0",
                }
                subprocess.run(
                    [sys.executable, "-m", __name__, name, scratch, str(seed)], env=environment, check=True
                )
                with np.load(scratch / "draws.npz") as result:
                    least = array_stats.ess(result["draws"], method="bulk").min()
                    scores.setdefault(f"{name}, {state}", []).append(least / result["seconds"])
                    means[name] = result["draws"][: len(REGIONAL)].mean(axis=(1, 2)).round(3)
    for label, values in scores.items():
        print(f"{label}: {np.median(values):,.0f} ESS a second ({min(values):,.0f} to {max(values):,.0f})")
    for name, values in means.items():
        print(f"{name} means: {dict(zip(REGIONAL, values.tolist(), strict=True))}")


def _fishway(
    _: Path, seed: int, stream: np.ndarray, spawners: np.ndarray, smolts: np.ndarray
) -> tuple[float, list]:
    from fishway_plugins.stock_recruit import regional, sampler  # noqa: F401

    priors = {setting.name: setting.default for setting in SETTINGS["regional_fit"]}
    started = time.perf_counter()
    fit = regional.sample_region(
        "beverton_holt", stream, spawners, smolts, priors | {"seed": seed, "regional_draws": DRAWS}
    )
    by_stream = [draws for values in fit.streams.values() for draws in np.moveaxis(values, 2, 0)]
    return time.perf_counter() - started, [*(fit.regional[name] for name in REGIONAL), *by_stream]


def _numpyro(
    _: Path, seed: int, stream: np.ndarray, spawners: np.ndarray, smolts: np.ndarray
) -> tuple[float, list]:
    import jax
    import jax.numpy as jnp
    import numpyro
    from numpyro import distributions, infer

    numpyro.set_host_device_count(4)
    numpyro.enable_x64()

    def spread(name: str) -> jax.Array:
        precision = numpyro.sample(f"{name}_precision", distributions.Gamma(0.001, 0.001))
        return numpyro.deterministic(name, precision**-0.5)

    def model() -> None:
        mu_alpha = numpyro.sample("mu_log_alpha", distributions.Normal(4.7, 1000))
        mu_beta = numpyro.sample("mu_log_beta", distributions.Normal(7.3, 1000))
        sd_alpha, sd_beta = spread("sd_log_alpha"), spread("sd_log_beta")
        # As a practised user would write it: the data say little of alpha, so it is not centred.
        with numpyro.plate("streams", int(stream.max()) + 1):
            deviation = numpyro.sample("deviation", distributions.Normal())
            log_alpha = numpyro.deterministic("log_alpha", mu_alpha + sd_alpha * deviation)
            log_beta = numpyro.sample("log_beta", distributions.Normal(mu_beta, sd_beta))
        fitted = -jnp.log(jnp.exp(-log_alpha)[stream] / spawners + jnp.exp(-log_beta)[stream])
        numpyro.sample("smolts", distributions.Normal(fitted, spread("sigma")), obs=np.log(smolts))

    start = infer.init_to_value(
        values={"mu_log_alpha": 4.7, "mu_log_beta": 7.3, "log_beta": np.full(stream.max() + 1, 7.3)}
    )
    started = time.perf_counter()
    chains = infer.MCMC(
        infer.NUTS(model, init_strategy=start),
        num_warmup=WARM_UP,
        num_samples=DRAWS,
        num_chains=4,
        progress_bar=False,
    )
    chains.run(jax.random.key(seed))
    draws = jax.device_get(chains.get_samples(group_by_chain=True))
    by_stream = [values for name in ("log_alpha", "log_beta") for values in np.moveaxis(draws[name], 2, 0)]
    return time.perf_counter() - started, [*(draws[name] for name in REGIONAL), *by_stream]


def _jags(
    folder: Path, seed: int, stream: np.ndarray, spawners: np.ndarray, smolts: np.ndarray
) -> tuple[float, list]:
    """A process for each chain, since JAGS itself uses one core."""
    data = {"stream": stream + 1, "spawners": spawners, "log_smolts": np.log(smolts)}
    (folder / "model.bug").write_text(JAGS_MODEL)
    (folder / "data.R").write_text("".join(f"{k} <- c({', '.join(map(str, v))})\n" for k, v in data.items()))
    monitors = "".join(f"monitor {name}\n" for name in (*REGIONAL, "log_alpha", "log_beta"))
    for chain in range(4):
        start = f'".RNG.name" <- "base::Mersenne-Twister"\n".RNG.seed" <- {4 * seed + chain}\n'
        (folder / f"{chain}.R").write_text(start)
        (folder / f"{chain}.cmd").write_text(
            f'model in model.bug\ndata in data.R\ncompile\nparameters in "{chain}.R"\ninitialize\n'
            f'update {WARM_UP}\n{monitors}update {DRAWS}\ncoda *, stem("coda{chain}")\n'
        )
    started = time.perf_counter()
    for process in [
        subprocess.Popen(["jags", f"{c}.cmd"], cwd=folder, stdout=subprocess.DEVNULL) for c in range(4)
    ]:
        process.wait()
    seconds = time.perf_counter() - started
    chains = [np.loadtxt(folder / f"coda{chain}chain1.txt")[:, 1].reshape(-1, DRAWS) for chain in range(4)]
    return seconds, list(np.stack(chains, axis=1))


SAMPLERS = {"Fishway": _fishway, "NumPyro": _numpyro, "JAGS": _jags}

if __name__ == "__main__":
    sampler_name, shared_folder, run_seed = sys.argv[1], Path(sys.argv[2]), int(sys.argv[3])
    elapsed, all_draws = SAMPLERS[sampler_name](
        shared_folder, run_seed, **np.load(shared_folder / "counts.npz")
    )
    np.savez(shared_folder / "draws.npz", seconds=elapsed, draws=np.array(all_draws))
