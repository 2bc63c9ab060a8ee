"""Talks to the dashboard's websocket commands as its page does."""


async def ask(page, name, **fields):
    """Return the command's result, or its error."""
    await page.send_json_auto_id({"type": f"ws28xx/{name}", **fields})
    while (answer := await page.receive_json())["type"] != "result":
        pass
    return answer["result"] if answer["success"] else answer["error"]


async def event(page, kind):
    while (message := await page.receive_json())["event"]["type"] != kind:
        pass
    return message["event"]


async def revision(page):
    await ask(page, "subscribe")
    return (await event(page, "layout"))["revision"]
