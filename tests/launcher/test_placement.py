from collections import Counter

from sourcewise.config.society import Society
from sourcewise.launcher.placement import LARGEST_SHARED_BYTES, Placement


def society(count, **more):
    sources = {f"s{number}": {"data": f"/nowhere/s{number}.csv"} for number in range(count)}
    return Society.model_validate({"sources": sources | more})


def test_a_dozen_sources_have_a_process_each_and_more_share_one():
    assert set(Placement().update(society(12, elsewhere={})).values()) == {None}
    assert set(Placement().update(society(13)).values()) == {1}
    assert Counter(Placement().update(society(600)).values()) == {1: 250, 2: 250, 3: 100}


def test_large_data_keeps_a_process_of_its_own_unless_the_settings_say_otherwise(tmp_path):
    with (large := tmp_path / "large.csv").open("wb") as file:
        file.truncate(LARGEST_SHARED_BYTES + 1)
    more = {
        "large": {"data": large},
        "folder": {"data": tmp_path},
        "squeezed": {"data": large, "process": "shared"},
        "apart": {"data": "/nowhere/small.csv", "process": "own"},
        "server": {"data": "postgresql://127.0.0.1/shop"},
    }
    places = Placement().update(society(20, **more))
    assert [places[name] for name in more] == [None, None, 1, None, 1]


def test_adding_or_removing_a_source_moves_no_other():
    placement = Placement()
    few = placement.update(society(12))
    assert placement.update(society(14)) == few | {"s12": 1, "s13": 1}
    assert placement.update(society(2, s13={"data": "/nowhere/s13.csv"})) == {
        "s0": None,
        "s1": None,
        "s13": 1,
    }
