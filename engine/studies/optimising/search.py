"""Search the grid of designs: differential evolution over all of it, then along the limits, then step by step."""

from __future__ import annotations

import itertools
import math
from typing import Any, NamedTuple

import numpy as np

from ... import limits
from ...evaluation.fields import Array
from ..variants import Progress
from .scoring import NOT_PASSING, Scores


class Effort(NamedTuple):
    """How much a search may do.

    Designs are computed in blocks, and a block takes nearly as long for one design as for a thousand. Designs share a
    block only if they agree in their choices and in the members of every axis. So the work is counted in blocks, and
    few large generations are better than many small ones.
    """

    whole_grid: int  # a grid of up to this many designs is checked in full
    population: int
    generations: int
    blocks_to_evolve: int
    blocks: int
    designs: int
    random_steps: int
    mixtures: int  # in each round along the limits


USUAL = Effort(5_000, 300, 40, 20, 1_500, limits.OPTIMISED_DESIGNS, 1_000, 3_000)
_FOR_MANY_CHOICES = USUAL._replace(
    whole_grid=200, population=60, generations=60, blocks_to_evolve=500, random_steps=300
)
FOR_A_MODEL = Effort(60, 10, 4, 1_500, 1_500, limits.OPTIMISED_MODELS, 0, 0)
_MANY_CHOICES = 40  # combinations
_GENERATIONS_WITHOUT_GAIN = 15
_MORE_WHILE_NONE_PASSES = 5  # times the usual blocks
_ROUNDS, _ROUNDS_WITHOUT_GAIN = 60, 5
_PARTS_OF_A_RANGE = 64
_PARENTS = 60
_STARTS = 3
_PAIRED_STEPS = (1, 2, 3, 5)
_REPEATED_STEPS = 40


class Search:
    def __init__(self, scores: Scores, seed: int, progress: Progress | None, *, is_costly: bool) -> None:
        self.scores, self.random, self.is_costly = scores, np.random.default_rng(seed), is_costly
        self.is_number = np.array([each.is_numeric for each in scores.variables])
        choices = math.prod(scores.sizes[~self.is_number].tolist())
        self.effort = FOR_A_MODEL if is_costly else _FOR_MANY_CHOICES if choices > _MANY_CHOICES else USUAL
        self.grid_size = math.prod(scores.sizes.tolist())
        self.is_exhaustive = self.grid_size <= self.effort.whole_grid
        self.is_finished = True  # and not cut short by the limit on its work
        if progress:
            scores.work.on_block = lambda: progress(self._per_cent(), 100)

    def _per_cent(self) -> int:
        """An estimate, since nobody knows beforehand how many steps will bring a gain."""
        done = len(self.scores) / self.effort.designs if self.is_costly else 1 - math.exp(-self.scores.work.blocks / 70)
        return min(int(100 * done), 99)

    def run(self) -> None:
        # A first block is short. Spending it on one design saves splitting the first generation twice.
        present = self.scores.rows(self.scores.present[None])
        if self.is_exhaustive:
            self.scores.rows(np.indices(self.scores.sizes.tolist()).reshape(len(self.scores.sizes), -1).T)
            return
        self._evolve()
        if self.effort.mixtures:
            self._follow_the_limits()
        # The present design is a start of its own wherever that is cheap, or nothing else has led to a pass.
        is_worth_it = self.scores.scores.min() >= NOT_PASSING or not self.scores.work.has_split
        self._descend([*self._starts(), *(present if is_worth_it else ())])

    def _rows(self, designs: Array) -> Array:
        return self.scores.rows(designs, most=max(self.effort.designs - len(self.scores), 0))

    def _evolve(self) -> None:
        from scipy.optimize import Bounds, differential_evolution

        scores, effort = self.scores, self.effort
        # A Latin hypercube. scipy has one, but it takes long to import.
        shares = np.stack([self.random.permutation(effort.population) for _ in scores.sizes], axis=1)
        population = np.floor((shares + self.random.random(shares.shape)) / effort.population * scores.sizes)
        population[0] = scores.present
        history: list[float] = []

        def energies(columns: Any) -> Any:
            rows = scores.rows(np.rint(columns.T).clip(0, scores.sizes - 1))
            return scores.scores[rows]

        def stop_if_enough(intermediate_result: Any) -> None:
            history.append(intermediate_result.fun)
            passes = history[-1] < NOT_PASSING
            is_stuck = passes and history.count(history[-1]) > _GENERATIONS_WITHOUT_GAIN
            if is_stuck or scores.work.blocks >= effort.blocks_to_evolve * (1 if passes else _MORE_WHILE_NONE_PASSES):
                raise StopIteration

        differential_evolution(
            energies,
            Bounds(np.full(len(scores.sizes), -0.25), scores.sizes - 0.75),  # scipy rounds these inwards
            strategy="randtobest1bin",
            maxiter=effort.generations,
            tol=0,
            recombination=0.9,
            seed=self.random,
            callback=stop_if_enough,
            polish=False,
            init=population,
            updating="deferred",
            integrality=[True] * len(scores.sizes),
            vectorized=True,
        )

    def _follow_the_limits(self) -> None:
        """Mix good designs that lie far apart.

        Good designs lie along a line on which several checks are at their limits together. Rounding to the grid makes
        that line bumpy, so small steps get stuck on it. Mixtures of the designs along it jump over the bumps.
        """
        scores, random, count = self.scores, self.random, self.effort.mixtures
        leaders, history = self._leaders(np.arange(len(scores))), list[float]()
        scores.work.skips_rare_designs = True
        while len(history) < _ROUNDS and scores.work.blocks < self.effort.blocks / 2:
            # The better a leader is, the more often it is a parent.
            first, second = scores.designs[leaders[(random.random((2, count)) ** 2 * len(leaders)).astype(int)]]
            reach = np.maximum(scores.sizes / 100, 1) ** random.random((count, 1)) * random.uniform(
                0.2, 1.2, (count, 1)
            )
            steps = random.normal(size=(count, 1)) * 0.7 * (second - first) + random.normal(size=first.shape) * reach
            known = len(scores)
            self._rows((first + np.rint(steps * self.is_number)).clip(0, scores.sizes - 1))
            leaders = self._leaders(np.append(leaders, np.arange(known, len(scores))))
            history.append(scores.scores[leaders[0]])
            if history.count(history[-1]) > _ROUNDS_WITHOUT_GAIN:
                break
        scores.work.skips_rare_designs = False

    def _leaders(self, rows: Array) -> Array:
        """The best design in each part of each variable's range, with the best of these first."""
        rows = self.scores.ranked(rows)
        parts = self.scores.designs[rows] * _PARTS_OF_A_RANGE // self.scores.sizes
        firsts = np.unique(np.concatenate([np.unique(column, return_index=True)[1] for column in parts.T]))
        return np.asarray(rows[firsts[:_PARENTS]])

    def _starts(self) -> list[int]:
        """The best design of each of the best combinations of choices."""
        rows = self.scores.ranked(np.arange(len(self.scores)))
        kinds = np.zeros(len(rows), dtype=np.int64)
        for column in np.flatnonzero(~self.is_number):
            joined = kinds * self.scores.sizes[column] + self.scores.designs[rows, column]
            kinds = np.unique(joined, return_inverse=True)[1]
        firsts = np.sort(np.unique(kinds, return_index=True)[1])
        return list(rows[firsts[: 1 if self.is_costly else _STARTS]])

    def _descend(self, starts: list[int]) -> None:
        """Move each start to its best neighbour until none is better. All starts share their blocks."""
        scores = self.scores
        no_steps = np.empty((0, len(scores.sizes)), dtype=np.int64)
        walkers = dict.fromkeys(starts[:1] if self.is_costly else starts, no_steps)
        visited = set(walkers)
        while walkers:
            if scores.work.blocks >= self.effort.blocks or len(scores) >= self.effort.designs:
                self.is_finished = False
                return
            around = {row: self._neighbours(scores.designs[row], gains) for row, gains in walkers.items()}
            self._rows(np.concatenate(list(around.values())))
            walkers = {}
            for row, designs in around.items():
                ranked = scores.ranked(np.unique(np.append(self._rows(designs), row)))
                better = ranked[: min(int((ranked == row).argmax()), _REPEATED_STEPS)]
                if len(better) and better[0] not in visited:
                    visited.add(better[0])
                    walkers[better[0]] = scores.designs[better] - scores.designs[row]
        self.is_finished = len(scores) < self.effort.designs

    def _neighbours(self, design: Array, gains: Array) -> Array:
        """`gains` are the steps that were good last time. They are tried again, which follows a narrow valley."""
        steps = [self._single_steps(design)]
        if self.is_costly:
            steps += [gains[:1], self._paired_steps((1,))[: 2 * len(design)]]
        else:
            steps += [self._paired_steps(_PAIRED_STEPS), self._random_steps()]
            steps += [gains * self.is_number * times for times in (1, 2, 4)]
        return np.asarray((design + np.concatenate(steps)).clip(0, self.scores.sizes - 1))

    def _single_steps(self, design: Array) -> Array:
        """Every other choice, steps of growing length, and the way back to the present value."""
        steps = []
        for number, axis in enumerate(np.eye(len(design), dtype=np.int64)):
            size = int(self.scores.sizes[number])
            if self.is_number[number]:
                base = 4 if self.is_costly else 1.5
                forward = np.unique(np.rint(base ** np.arange(math.log(size, base) + 0.01)).astype(np.int64))
                lengths = np.concatenate([forward, -forward, [self.scores.present[number] - design[number]]])
            else:
                lengths = np.arange(size) - design[number]
            steps.append(np.outer(lengths, axis))
        return np.concatenate(steps)

    def _paired_steps(self, lengths: tuple[int, ...]) -> Array:
        """Two numbers at once, since one may have to grow before the other can shrink."""
        axes = np.eye(len(self.is_number), dtype=np.int64)[self.is_number]
        pairs = np.array(list(itertools.product([*lengths, *(-each for each in lengths)], repeat=2)))
        steps = [pairs @ np.stack(two) for two in itertools.combinations(axes, 2)]
        return np.concatenate([axes[:0], *steps])

    def _random_steps(self) -> Array:
        """Several numbers at once, by anything from one step to a tenth of the range."""
        shape = (self.effort.random_steps, len(self.is_number))
        reach = np.maximum(self.scores.sizes / 10, 2) ** self.random.random((shape[0], 1))
        moves = (self.random.random(shape) < self.random.uniform(0.3, 1, (shape[0], 1))) & self.is_number
        return np.asarray(np.rint(self.random.normal(size=shape) * reach * moves), dtype=np.int64)
