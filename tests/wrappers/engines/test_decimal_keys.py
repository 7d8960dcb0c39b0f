from hypothesis import given, settings
from hypothesis import strategies as st

from sourcewise.wrappers.engines.decimals import from_key, to_key

NUMBERS = st.decimals(allow_nan=False) | st.decimals(-2, 2, places=2)


@settings(derandomize=True, deadline=None, max_examples=300)
@given(NUMBERS, NUMBERS)
def test_keys_compare_as_their_numbers(a, b):
    assert (to_key(a) < to_key(b), to_key(a) == to_key(b)) == (a < b, a == b)
    assert from_key(to_key(a)) == a
