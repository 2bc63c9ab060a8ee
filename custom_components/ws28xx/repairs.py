"""The one repair that can be carried out for the user."""

from typing import Any

from homeassistant.components.repairs import RepairsFlow, RepairsFlowResult
from homeassistant.core import HomeAssistant
from homeassistant.helpers import issue_registry as ir

from .const import ATTR_LAYOUT, DOMAIN
from .engine.layout.model import EMPTY


class StartAfreshFlow(RepairsFlow):
    """Gives up a missing layout, and with it the devices and entities that it had."""

    async def async_step_init(self, user_input: dict[str, Any] | None = None) -> RepairsFlowResult:
        """Go to the question."""
        return await self.async_step_confirm()

    async def async_step_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Ask, then start as a new entry does. A file that was put back meanwhile wins."""
        if user_input is None:
            issue = ir.async_get(self.hass).async_get_issue(DOMAIN, self.issue_id)
            words = issue.translation_placeholders if issue else None
            return self.async_show_form(step_id="confirm", description_placeholders=words)
        for entry in self.hass.config_entries.async_entries(DOMAIN):
            self.hass.config_entries.async_update_entry(entry, data={ATTR_LAYOUT: EMPTY})
            await self.hass.config_entries.async_reload(entry.entry_id)
        return self.async_create_entry(data={})


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any] | None
) -> RepairsFlow:
    """Give the flow for a missing layout."""
    return StartAfreshFlow()
