"""The default method on simulators, judged after every round: at its end, at a fixed budget, and by its forecasts."""

from __future__ import annotations

import argparse
import copy
import json
import re
import time
from collections import defaultdict
from dataclasses import astuple
from pathlib import Path
from statistics import fmean, median
from typing import Any

from benchmarks.accuracy import CONFIDENTLY_WRONG, Score
from benchmarks.problem import SIMULATORS, Problem, Reference, read_references
from failprob_engine import Learner, Method
from failprob_engine.methods.width_trend import half_width

N_CORE = 20
BUDGET = 100

Round = tuple[int, float | None, tuple[float, float], float]
"""Runs so far, Pf, its interval, and the round's processor time."""

Record = dict[str, Any]


def study(problem: Problem, seed: int, method: Method) -> Record:
    """Its rounds, and the last round of the same study with `max_runs: BUDGET`, which differs in no other."""
    learner, rounds, at_budget = Learner(problem.inputs, method, seed), list[Round](), None
    forecasts, warned_at = [], None
    while True:
        runs, start = rounds[-1][0] if rounds else 0, time.process_time()
        u = learner.ask(N_CORE).u
        if runs < BUDGET < runs + len(u):
            pause, twin = time.process_time(), copy.deepcopy(learner)
            last = twin.ask(BUDGET - runs).u
            found = twin.tell(last, problem.g_standard(last))
            at_budget, start = (BUDGET, found.pf, found.pf_interval, 0.0), start + time.process_time() - pause
        pause, g = time.process_time(), problem.g_standard(u)
        start += time.process_time() - pause
        found = learner.tell(u, g)
        rounds.append((runs + len(u), found.pf, found.pf_interval or (0.0, 0.0), time.process_time() - start))
        if found.forecast:
            forecasts.append((rounds[-1][0], *astuple(found.forecast)))
        if any("too slowly" in warning or "learning: subset" in warning for warning in found.warnings):
            warned_at = warned_at or rounds[-1][0]
        if found.stop_reason:
            at_budget = at_budget or [each for each in rounds if each[0] <= BUDGET][-1]
            ending: Record = {"converged": found.converged, "target": found.target, "warnings": found.warnings}
            ending |= {"forecasts": forecasts, "warned_at": warned_at, "max_runs": method.max_runs}
            return {"problem": problem.name, "seed": seed, "rounds": rounds, "at_budget": at_budget} | ending


def _score(told: Round, reference: Reference) -> Score:
    return Score.of(told[0], 0, told[1], told[2], reference)


def row(label: str, records: list[Record], references: dict[str, Reference]) -> str:
    ends, early, looks = list[Score](), list[Score](), list[Score]()
    for record in records:
        reference = references[record["problem"]]
        ends.append(_score(record["rounds"][-1], reference))
        early.append(_score(record["at_budget"], reference))
        looks += [_score(told, reference) for told in record["rounds"] if told[1]]
    converged = [end for end, record in zip(ends, records, strict=True) if record["converged"]]
    cells = (
        label,
        len(records),
        len(converged),
        f"{fmean(end.runs for end in ends):.0f}",
        f"{fmean(len(record['rounds']) for record in records):.1f}",
        sum(end.covered for end in ends),
        sum(end.error > CONFIDENTLY_WRONG for end in converged),
        f"{fmean(each.error for each in early):.1%}",
        f"{median(each.half_width for each in early):.1%}",
        f"{sum(look.covered for look in looks)} of {len(looks)}",
    )
    return f"| {' | '.join(map(str, cells))} |"


def report_forecasts(records: list[Record]) -> None:
    """Each forecast against how its study ended, and the warning that the tolerance is out of reach."""
    runs, widths, endings = list[float](), list[float](), list[bool]()
    for record in records:
        total, pf, interval, _ = record["rounds"][-1]
        for count, left, width, converges in record["forecasts"]:
            runs.append((count + left) / total)
            endings.append(converges == record["converged"])
            if not converges and not record["converged"] and (reached := half_width(pf, interval)):
                widths.append(width / reached)
    print("\n| forecast | made | median over the outcome | within 1.5 times |\n|---|---|---|---|")
    for label, ratios in (("runs in all", runs), ("half-width at max_runs", widths)):
        if ratios:
            near = fmean(1 / 1.5 <= ratio <= 1.5 for ratio in ratios)
            print(f"| {label} | {len(ratios)} | {median(ratios):.2f} | {near:.0%} |")
    print(f"\n{sum(endings)} of {len(endings)} forecasts were right about whether the study would converge.")
    for label, converged in (("converged", True), ("did not converge", False)):
        warned = [record["warned_at"] for record in records if record["converged"] == converged]
        counts = [count for count in warned if count]
        when = f", after a median of {median(counts):.0f} runs" if counts else ""
        print(f"Of {len(warned)} studies that {label}, {len(counts)} were warned that they would not{when}.")


def report(records: list[Record], references: dict[str, Reference]) -> None:
    groups = defaultdict(list)
    for record in records:
        groups[f"`{re.sub(r'-[0-9]+$', '', record['problem'])}`"].append(record)
    print("| simulator | studies | converged | runs | rounds | covered | confidently wrong ", end="")
    print(f"| error at {BUDGET} | half-width at {BUDGET} | rounds covered |\n{'|---' * 10}|")
    for label, group in [*groups.items(), ("**all**", records)]:
        print(row(label, group, references))
    report_forecasts(records)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="default: every problem of the folder")
    parser.add_argument("--folder", type=Path, default=SIMULATORS)
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--first-seed", type=int, default=2000)
    parser.add_argument("--max-runs", type=int, default=500)
    parser.add_argument("--target", type=float, nargs="+", help="count decisions, for targets of these times Pf")
    parser.add_argument("--record", type=Path, help="keep each study in this file of JSON lines, and repeat none")
    args = parser.parse_args()
    references, records = read_references(args.folder), []
    lines = args.record.read_text("utf-8").splitlines() if args.record and args.record.exists() else []
    kept = {(it["problem"], it["seed"], it["factor"], it["max_runs"]): it for it in map(json.loads, lines)}
    for seed in range(args.first_seed, args.first_seed + args.seeds):
        for name in args.names or references:
            for factor in args.target or [None]:
                if record := kept.get((name, seed, factor, args.max_runs)):
                    records.append(record)
                    continue
                method = Method(max_runs=args.max_runs, target_pf=factor and factor * references[name].pf)
                records.append(study(Problem.load(name, args.folder), seed, method) | {"factor": factor})
                if args.record:
                    with args.record.open("a", encoding="utf-8") as file:
                        print(json.dumps(records[-1]), file=file)
    if not args.target:
        return report(records, references)
    print("| target over Pf | studies | runs | undecided | wrong |\n|---|---|---|---|---|")
    for factor in args.target:
        runs, found = zip(
            *((it["rounds"][-1][0], it["target"]) for it in records if it["factor"] == factor), strict=True
        )
        wrong = found.count("met" if factor < 1 else "not_met")
        print(f"| {factor:g} | {len(runs)} | {fmean(runs):.0f} | {found.count('undecided')} | {wrong} |")


if __name__ == "__main__":
    main()
