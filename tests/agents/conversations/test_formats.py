"""Typed rows and notes on their way from a source to an asker."""

import json

import pytest

from sourcewise.agents.client import Refusal
from tests.support.peers import outcome
from tests.support.stage import QUERY

STOCK = "Stock list\nitem,count,price\n=cmd,9007199254740993,1.5\npen,,2.5\n"
ROWS = [("=cmd", 9007199254740993, 1.5), ("pen", None, 2.5)]
SQL = "SELECT * FROM stock"


async def test_the_client_gets_typed_rows_and_the_readers_notes(stage):
    await stage.selector()
    await stage.source("stock", 1, STOCK, "csv")
    client = await stage.client()

    answer = await client.ask(SQL, format="json")
    assert (answer.columns, answer.rows) == (("item", "count", "price"), ROWS)
    assert json.loads(answer.result)["rows"] == [list(row) for row in ROWS]
    assert "header is taken to be line 2" in answer.notes[0]
    as_xml = await client.ask(SQL)
    assert "<count>9007199254740993</count>" in as_xml.result
    assert as_xml.notes == answer.notes
    assert (await client.ask("SELECT x'00ff' AS b", format="csv")).rows == [(b"\0\xff",)]


async def test_any_asker_can_name_a_format(stage):
    await stage.selector()
    await stage.source("stock", 1, STOCK, "csv")
    ann = await stage.peer()

    inform = await ann.ask(SQL, language="sql", x_format="csv")
    assert inform.body == "item,count,price\n'=cmd,9007199254740993,1.5\npen,,2.5\n"
    assert inform.get_metadata("language") == "csv"
    assert "formula" in json.loads(inform.get_metadata("x-notes"))[-1]
    typed = await ann.ask(SQL, language="sql", x_format="typed")
    assert (typed.get_metadata("language"), json.loads(typed.body)["rows"][1]) == ("rows", ["pen", None, 2.5])
    assert outcome(await ann.ask(SQL, language="sql", x_format="yaml")) == ("not-understood", "malformed")


async def test_a_source_that_knows_only_xml_serves_every_format(stage):
    await stage.selector()
    old, client = await stage.stranger("old", 1), await stage.client()
    old.on_query = lambda query: old.reply(query, "inform", "<XML><row><n>7</n></row></XML>")

    plain = await client.ask(SQL)
    assert (plain.notes, old.received("query-ref")[0].get_metadata("x-format")) == ((), None)
    answer = await client.ask(SQL, format="csv")
    assert answer.result == "n\n7\n"
    assert "every cell is a text" in answer.notes[0]


async def test_merged_trees_as_rows_and_a_tree_that_has_none(stage):
    await stage.selector()
    await stage.source("cheap", 1)
    await stage.source("dear", 2)
    client = await stage.client()

    assert (await client.ask(QUERY, top=2, format="csv")).result == "source,got\ncheap,cheap\ndear,dear\n"
    with pytest.raises(Refusal, match="cannot be had as rows"):
        await client.ask("WHERE <shop><item>$i</></> CONSTRUCT <a><b><c>$i</></></>", format="table")
