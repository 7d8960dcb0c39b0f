from pathlib import Path

import pytest

from sourcewise.config.location import locate, without_passwords


@pytest.mark.parametrize(
    ("given", "text", "password"),
    [
        ("postgresql://ann:hunter@db:5432/shop", "postgresql://ann@db:5432/shop", "hunter"),
        ("postgresql://ann:hun%2Fter@[::1]/shop", "postgresql://ann@[::1]/shop", "hun/ter"),
        ("mysql://ann:h@un/t?e#r@db/shop", "mysql://ann@db/shop", "h@un/t?e#r"),
        ("mysql://db/shop?password=hun@t&er&ssl=true", "mysql://db/shop?ssl=true", "hun@t&er"),
        ("mysql://db/shop?ssl=true&PWD=hunter", "mysql://db/shop?ssl=true", "hunter"),
        ("postgresql://db:1/shop?user=ann@corp", "postgresql://db:1/shop?user=ann@corp", None),
        ("postgresql://db/shop?password_file=/run/pw", "postgresql://db/shop?password_file=/run/pw", None),
        ("postgresql://db/pass?passfile=/run/pw", "postgresql://db/pass?passfile=/run/pw", None),
        ("jdbc:postgresql://ann:hunter@db/shop", "postgresql://ann@db/shop", "hunter"),
    ],
)
def test_the_password_is_taken_out(given, text, password):
    assert (locate(given).text, locate(given).password) == (text, password)


@pytest.mark.parametrize(
    "given",
    [
        "postgresql://ann:hunter/shop",
        "postgresql://ann:hunter",
        "postgresql://ann:hunter db/shop",
        "postgresql://ann:hunter%40db:5432/shop",
        "postgresql://ann%3Ahunter@db/shop",
        "postgresql://ann@db:hunter/shop",
        "postgresql://ann@corp:hunter@db/shop",
        "postgresql:/ann:hunter@db/shop",
        "postgresql:ann:hunter@db/shop",
        "postgresql//ann:hunter@db/shop",
        "://ann:hunter@db/shop",
        " postgresql://ann:hunter@db/shop",
        "ann:hunter@db/shop",
        "postgresql://db/shop&password=hunter",
        "postgresql://db/shop?pass%77ord=hunter",
        "postgresql://db/shop?sslpassword=hunter",
        "mysql://db/shop?ssl-key-password=hunter",
        "postgresql://db/shop?password=x&password=hunter",
        "host=db password=hunter dbname=shop",
        "Server=db;Pwd=hunter;",
    ],
)
def test_no_malformed_url_shows_it(given):
    assert "hunter" not in f"{locate(given)} {locate(given)!r} {locate(given).name}"


def test_a_message_that_quotes_an_argument():
    url = "postgresql://ann:hun\\ter@db/shop"
    message = without_passwords(
        f"extra argument ({url}), {url!r}; no file {Path(url)}", ["run", f"shop={url}"]
    )
    assert message == "extra argument ({0}), '{0}'; no file {0}".format("postgresql://ann@db/shop")


@pytest.mark.parametrize("given", ["data/a@b.csv", "C:/mail/a@b.csv", "/logs/10:30@noon.csv"])
def test_paths_stay_paths(given):
    assert locate(given) == Path(given)
