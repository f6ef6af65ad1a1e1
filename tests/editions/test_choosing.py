"""A bare id, and an edition by the date it was in force."""

import pytest

import reglament

PERIODS = {
    "2020": "superseded, in_force: {from: 2020-01-01, to: 2023-06-30}",
    "2023": "in force, in_force: {from: 2023-07-01}",
    "next": "draft, in_force: {from: 2025-01-01}",
}


@pytest.fixture(params=["pump-fleet", "package/pump-fleet"])
def family(request, package, pumps):
    """Shipped editions, or a folder of them."""
    for name, status in PERIODS.items():
        pumps(package.path.parent / name).edit(
            'edition: "2026"', f"edition: {name}", "status: example", f"status: {status}"
        )
    return request.param


@pytest.mark.parametrize(
    ("day", "edition"),
    [("2020-01-01", "2020"), ("2023-06-30", "2020"), ("2023-07-01", "2023"), ("2030-01-01", "2023")],
)
def test_a_date_chooses_the_edition_in_force_and_never_a_draft(family, day, edition):
    assert reglament.load(f"{family}@{day}").edition == edition


def test_a_date_that_decides_nothing_is_refused(cli, family, package, pumps):
    done = cli("check", f"{family}@2019-12-31")
    assert done.status == 2
    assert (
        f"was in force on 2019-12-31. The editions and their dates: {family}@2020 (2020-01-01…2023-06-30)"
        in done.err
    )
    assert "There is no such date as 2023-02-30." in cli("check", f"{family}@2023-02-30").err
    pumps(package.path.parent / "rival").edit("status: example", f"status: {PERIODS['2023']}")
    assert f"Several editions of “{family}” were in force" in cli("check", f"{family}@2024-01-01").err


def test_a_bare_id_does_not_pick_between_editions(cli, family):
    done = cli("check", family)
    assert (done.status, f"“{family}” has several editions; name one: {family}@2020, " in done.err) == (
        2,
        True,
    )
    assert reglament.load(f"{family}@next").edition == "next"


def test_a_bare_id_means_the_only_edition_even_beside_a_folder_of_that_name(package, tmp_path):
    (tmp_path / "pump-fleet").mkdir()
    assert reglament.load("pump-fleet").edition == "2026"


def test_a_bare_id_means_the_pinned_edition_and_says_so(cli, family):
    cli("pin", "pump-fleet@2021-05-05")
    done = cli("test", "pump-fleet")
    assert "The pinned edition pump-fleet@2020 is taken" in done.err
    assert done.out.startswith("pump-fleet@2020:")
