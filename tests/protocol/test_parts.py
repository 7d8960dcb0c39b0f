"""Large bodies arrive whole or not at all."""

import base64
import gzip
import random
from dataclasses import replace
from xml.sax.saxutils import escape

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sourcewise.protocol.errors import Refusal
from sourcewise.protocol.messages import Message
from sourcewise.protocol.parts import Assembly, Buffer, is_plain, split

NOISE = random.Random(1).randbytes(100_000).hex()
PARTS = split(Message("a@localhost", NOISE, {"performative": "inform"}))


def assembled(parts, limit=10**6, buffer=None):
    assembly = Assembly(buffer or Buffer(10**6), limit)
    for part in parts:
        assembly.add(part)
    return assembly


@settings(derandomize=True, deadline=None, max_examples=40)
@given(st.text(), st.integers(0, len(NOISE)), st.randoms())
def test_any_text_survives_shuffled_and_repeated_parts(text, padding, chance):
    parts = split(Message("", text + NOISE[:padding], {}))
    parts += chance.choices(parts, k=2)
    chance.shuffle(parts)
    assembly = assembled(parts)
    assert assembly.complete
    assert assembly.text() == text + NOISE[:padding]


def test_parts_are_ordinary_gzip_and_base64():
    assert [part.get("x-part") for part in PARTS] == [f"{n}/5" for n in range(1, 6)]
    assert gzip.decompress(base64.b64decode("".join(part.body for part in PARTS))).decode() == NOISE


@pytest.mark.parametrize("character", ["a", "&", '"', "<", "é", "😀"])
def test_the_longest_plain_body_fits_a_stanza_after_escaping(character):
    longest = next(character * n for n in range(70_000, 0, -500) if is_plain(character * n))
    assert len(longest) >= 16_000
    assert len(escape(longest, {'"': "&quot;"}).encode()) <= 200 * 1024


@pytest.mark.parametrize("body", ["a\r\nb", "a\x00", "a\x0b", "\uffff"])
def test_what_xml_would_spoil_is_never_plain(body):
    assert not is_plain(body)


def test_a_lost_part_leaves_the_message_incomplete():
    assembly = assembled(PARTS[:2] + PARTS[3:] + PARTS[:1])
    assert not assembly.complete
    assert str(assembly) == "4 of 5 parts"


def test_a_damaged_or_cut_stream_is_never_text():
    swapped = [PARTS[0], replace(PARTS[1], body=PARTS[2].body), *PARTS[2:]]
    cut = [replace(PARTS[0], metadata={**PARTS[0].metadata, "x-part": "1/1"})]
    for parts in (swapped, cut):
        with pytest.raises(Refusal, match="gzip"):
            assembled(parts).text()


@pytest.mark.parametrize("number", ["0/5", "6/5", "2/6", "two", "1/" + "9" * 5000])
def test_bad_numbering_is_not_understood(number):
    with pytest.raises(Refusal, match="x-part"):
        assembled([PARTS[0], replace(PARTS[1], metadata={**PARTS[1].metadata, "x-part": number})])


def test_a_compression_bomb_is_refused():
    bomb = split(Message("", "0" * 50_000_000, {}))
    with pytest.raises(Refusal) as caught:
        assembled(bomb).text()
    assert caught.value.reason == "too-large"


def test_unfinished_messages_share_a_bounded_buffer():
    buffer = Buffer(150_000)
    first = assembled(PARTS, buffer=buffer)
    second = Assembly(buffer, 10**6)
    with pytest.raises(Refusal) as caught:
        for part in PARTS:
            second.add(part)
    assert caught.value.reason == "busy"
    first.close()
    second.close()
    assert buffer.free == 150_000
