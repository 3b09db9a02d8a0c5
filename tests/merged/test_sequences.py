"""Seeded random sequences of features, judged by Manifold."""

import pytest
from command import IS_THOROUGH
from mouldings import random_features, save, volumes_by_manifold

# Snapping depends on all the operands. In these, the deleted one decides whether the others graze
# each other in a sliver far thinner than the snapping distance. No solid shows it.
WITH_SLIVERS = {233, 499, 694}


@pytest.mark.parametrize("seed", range(1000 if IS_THOROUGH else 6))
def test_every_step_is_valid_and_deletion_leaves_no_trace(topocad, seed):
    features = random_features(seed)
    for step, (volume, fine, coarse) in enumerate(volumes_by_manifold(features), 1):
        report = topocad("part", save(features[:step]), "--check")
        assert report["facet_volume"] == pytest.approx(volume, abs=coarse)
        assert report["volume"] == pytest.approx(volume, abs=coarse if report["faceted"] else fine)
    victim = features[seed % len(features)]
    deleted = topocad("part", "model.json", "--check", "--delete", victim["name"])
    never = topocad("part", save([f for f in features if f is not victim]), "--check")
    for key in "solid_entities", "features":
        assert deleted[key] == never[key]
    assert deleted["facet_volume"] == pytest.approx(never["facet_volume"], rel=1e-7)
    if seed in WITH_SLIVERS and deleted["merged_entities"] != never["merged_entities"]:
        pytest.xfail("a sliver is left in the merged set")
    assert deleted["merged_entities"] == never["merged_entities"]
