"""The page in Chromium, with odd text, great sizes and faults. Each test has a society of its own."""

import asyncio
import signal
from pathlib import Path
from xml.sax.saxutils import escape

from playwright.async_api import expect

from sourcewise.console import TOKEN_VARIABLE
from tests.support.society import POLICY, QUERY, running_society, shop_base

MARKUP = "<img src=x onerror=alert(1)>"


async def opened(page, society, query=QUERY):
    await page.goto(society.console_url)
    await page.get_by_label("Query text").fill(query)
    await expect(page.locator(".headline")).to_have_text("cheap")


async def test_markup_stays_text_everywhere(page, tmp_path):
    base = shop_base(tmp_path)
    (base / "cheap.xml").write_text(
        f"<shop><item><img src='x' onerror='alert(1)'/>{escape(MARKUP)}</item></shop>"
    )
    with running_society(base, tmp_path) as society:
        async with society.guest("guest") as guest:
            await guest.register(MARKUP, f'price("{MARKUP}",9). motto("{MARKUP}","{MARKUP}").', lease=300)
            await opened(page, society, f"/* {MARKUP} */ {QUERY}")
            await page.get_by_label("Facts about the asker").fill(f'says("{MARKUP}")')
            await page.get_by_role("button", name="Ask the society").click()
            await page.locator(".source", has_text=MARKUP).get_by_text("Description").click()
            for place in (
                "#backdrop",
                ".candidates",
                ".why-not",
                ".source-facts >> nth=0",
                "#decisions",
                ".record",
            ):
                await expect(page.locator(place)).to_contain_text(MARKUP)
            await expect(page.locator(".answer")).to_contain_text('<img src="x" onerror="alert(1)"')
            await expect(page.locator("main img")).to_have_count(0)


async def test_a_large_answer_and_hundreds_of_sources_draw_only_a_part(page, tmp_path):
    base = shop_base(tmp_path)
    items = "".join(f"<item>{number} {'é' * 100}</item>" for number in range(20_000))
    (base / "cheap.xml").write_text(f"<shop>{items}</shop>", encoding="utf-8")
    with running_society(base, tmp_path) as society:
        async with society.guest("guest") as guest:
            await asyncio.gather(
                *(guest.register(f"s{n}", f"price(s{n},{n}).", lease=600) for n in range(10, 310))
            )
            await opened(page, society)
            await expect(page.locator("#census")).to_have_text("302 of 302 up")
            await page.get_by_role("button", name="Ask the society").click()
            await expect(page.locator(".answer-foot")).to_contain_text("The first 40.0 kB of 4.")
            assert await page.locator("*").count() < 3000
            async with page.expect_download() as download:
                await page.get_by_role("button", name="Download as xml").click()
            saved = Path(await (await download.value).path()).read_text(encoding="utf-8")
            assert saved == (await guest.ask(QUERY)).result

            await page.locator("#reasons").get_by_role("button", name="Show more").click()
            await expect(page.locator(".why-not li")).to_have_count(108)
            await page.get_by_label("Filter sources").fill("S299")
            await expect(page.locator(".source .name")).to_have_text(["s299"])


async def test_rows_are_a_table_with_notes_and_a_download_in_each_format(page, tmp_path):
    base = shop_base(tmp_path, "[sources.stock]\ndata = 'stock.csv'")
    (base / "sources" / "stock.lp").write_text("price(stock,9).")
    (base / "stock.csv").write_text("Stock list\nitem,count\n<img src=x>,9007199254740993\npen,\n")
    sql = "SELECT * FROM stock"
    with running_society(base, tmp_path) as society:
        await opened(page, society)
        await page.locator("textarea").fill(sql)
        await page.get_by_role("button", name="Ask the society").click()
        await expect(page.locator(".answer th")).to_have_text(["item", "count"])
        await expect(page.locator(".answer td")).to_have_text(
            ["<img src=x>", "9007199254740993", "pen", "NULL"]
        )
        await expect(page.locator("#answer .notice")).to_contain_text(["line 2"])
        async with society.guest("guest") as guest:
            for format in "xml", "table", "csv", "json":
                async with page.expect_download() as download:
                    await page.get_by_role("button", name=f"Download as {format}").click()
                saved = Path(await (await download.value).path()).read_text(encoding="utf-8")
                assert saved == (await guest.ask(sql, format=format)).result


async def test_the_page_follows_a_failover_a_broken_base_and_a_restart(page, tmp_path):
    base = shop_base(tmp_path, "[limits]\nlease_seconds = 60")
    with running_society(base, tmp_path) as society:
        await opened(page, society)
        society.signal("cheap", signal.SIGSTOP)
        await page.get_by_role("button", name="Ask the society").click()
        await expect(page.locator("#answer-status")).to_contain_text("from dear")
        society.signal("cheap", signal.SIGCONT)
        await expect(page.locator(".party")).to_have_text(["Asker", "Selector", "cheap", "dear"])
        await expect(page.locator("#decisions .pill")).to_have_text("failover")

        (base / "policy.lp").write_text(f"{POLICY} broken(")
        await expect(page.locator("#trouble")).to_contain_text("policy.lp:")
        (base / "policy.lp").write_text(f"{POLICY} -query_source(cheap,Q) :- query(Q).")
        await expect(page.locator(".headline")).to_have_text("dear")
        await expect(page.locator("#trouble")).to_be_hidden()

        society.process.send_signal(signal.SIGSTOP)  # so that the page gets to see the gap
        society.signal("selector@localhost", signal.SIGKILL)
        try:
            await expect(page.locator("#connection")).to_have_text("Reconnecting")
        finally:
            society.process.send_signal(signal.SIGCONT)
        await expect(page.locator("#connection")).to_have_text("Live")
        await expect(page.locator("#census")).to_have_text("2 of 2 up")
        await page.get_by_role("button", name="Ask the society").click()
        await expect(page.locator("#decisions .name")).to_have_text(["dear", "dear"])

        async with society.guest("guest") as guest:
            await guest.register("passing", "price(passing,1).", lease=1)
        await expect(page.locator(".source", has_text="passing").locator(".pill")).to_have_text("down")
        await page.get_by_label("passing").check()
        await expect(page.locator(".verdict")).to_contain_text("What if, with passing")
        await expect(page.locator(".headline")).to_have_text("passing")


async def test_subqueries_cycles_and_clashes_are_shown(page, tmp_path):
    base = shop_base(tmp_path)
    (base / "domain.lp").write_text('class("shop").')
    (base / "policy.lp").write_text(
        POLICY
        + """
        query_source(dear,Q) :- name(exact(Q)), asker(cycle), cref(O,"shop","item",Q).
        query_source(dear,Q) :- name(vague(Q)), asker(cycle), default_class(O,"shop",Q).
        prefer(vague(Q), exact(Q)).
        stocked(Q) :- asker(clash), default_class(O,"shop",Q).
        query_source(dear,Q) :- name(picky(Q)), asker(clash), cref(O,"shop","item",Q), stocked(Q).
        prefer(picky(Q), any_shop(Q)).
        """
    )
    with running_society(base, tmp_path) as society:
        await opened(page, society, f'WHERE <shop>$s</shop> IN "shop" CONSTRUCT <a> {{ {QUERY} }} </a>')
        await expect(page.locator(".verdict")).to_contain_text("Subqueries: q2 → cheap")
        await page.get_by_label("Query text").fill(QUERY)
        await page.get_by_label("Facts about the asker").fill("cycle")
        await expect(page.locator("#reasons")).to_contain_text("vague over exact")
        await page.get_by_label("Facts about the asker").fill("clash")
        await expect(page.locator(".headline")).to_have_text("The policy's rules clash")
        await expect(page.locator("#reasons")).to_contain_text("needs stocked(q1) from rule stocked")


async def test_the_page_asks_for_the_token(page, tmp_path, monkeypatch):
    monkeypatch.setenv(TOKEN_VARIABLE, "a-token-for-this-test")
    with running_society(shop_base(tmp_path), tmp_path) as society:
        await page.goto(society.console_url)
        await expect(page.locator("#connection")).to_have_text("Locked")
        for token, outcome in (("wrong", "That is not the token."), ("a-token-for-this-test", "")):
            await page.locator("#token").fill(token)
            await page.keyboard.press("Enter")
            await expect(page.locator("#token-error")).to_have_text(outcome)
        await expect(page.locator("#census")).to_have_text("2 of 2 up")


async def test_what_sources_lack_warnings_and_an_incomplete_answer_are_shown(page, tmp_path):
    tables = "[sources.bins]\ndata = 'bins.csv'\n[sources.stock]\ndata = 'stock.csv'"
    base = shop_base(tmp_path, f"[limits]\nlease_seconds = 60\n{tables}")
    for name in "bins", "stock":
        (base / "sources" / f"{name}.lp").write_text(f"price({name},9).")
        (base / f"{name}.csv").write_text("item,count\npen,1\n")
    (base / "policy.lp").write_text(
        POLICY
        + """
        -query_source(S,Q) :- cannot_answer(S,Q).
        :~ query_source(S,Q), asker(tip(Tip)). [Tip@1]
        """
    )
    with running_society(base, tmp_path) as society:
        await opened(page, society)
        await page.get_by_label("Facts about the asker").fill('tip("9.99")')
        await expect(page.locator("#verdict .notice")).to_contain_text("policy.lp:")
        await page.get_by_label("Facts about the asker").fill("")
        await page.get_by_label("Query text").fill("select max(cont) from stock where item like 'p%'")
        entry = page.locator(".why-not li", has_text="bins, stock")
        await expect(entry.locator(".lacks")).to_contain_text(["did you mean count?", "bins has no table"])
        await expect(page.locator(".token-keyword")).to_have_text(["select", "max", "from", "where", "like"])

        await page.get_by_label("Query text").fill(QUERY.replace("CONSTRUCT", ', $i = "none" CONSTRUCT'))
        society.signal("cheap", signal.SIGSTOP)
        await page.get_by_role("button", name="Ask the society").click()
        await expect(page.locator("#answer-status")).to_contain_text("incomplete from dear")
        society.signal("cheap", signal.SIGCONT)
        await expect(page.locator("#answer .notice")).to_contain_text(["none came from cheap"])
