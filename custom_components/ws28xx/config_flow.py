"""Set up the first strip, and edit strips and segments later."""

from collections.abc import Callable
from typing import Any, override

from homeassistant.config_entries import (
    ConfigEntryBaseFlow,
    ConfigEntryState,
    ConfigFlow,
    ConfigFlowResult,
    OptionsFlow,
)
from homeassistant.core import callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.translation import async_get_translations
import probatio

from . import forms
from .board import async_board, async_validate_layout
from .const import ATTR_LAYOUT, DOMAIN, TITLE
from .engine.board.detect import Board
from .engine.board.problems import Problem
from .engine.layout.edits import with_item, without_item
from .engine.layout.errors import LayoutError
from .engine.layout.model import EMPTY, Document, Layout, Strip
from .engine.layout.ranges import RangeError
from .engine.outputs.registry import output_of
from .engine.validation.fit import check_for_a_bus, check_strip
from .hub import Ws28xxConfigEntry, loaded_hub

type Answers = dict[str, Any] | None
type Edit = Callable[[Document], Document]


def _advice(problems: list[Problem]) -> str:
    return "\n\n".join(f"{problem.advice}." for problem in problems)


def _about(strip: Strip, board: Board) -> str:
    return f"{output_of(strip).note}\n\n{_advice(check_strip(strip, board))}".strip()


class _Forms(ConfigEntryBaseFlow):
    """How both flows show a form."""

    _item: Document

    async def _async_label(self, step_id: str, field: str) -> str | None:
        """Name a field as its form does, if it has been translated."""
        category = "config" if isinstance(self, ConfigFlow) else "options"
        texts = await async_get_translations(
            self.hass, self.hass.config.language, category, [DOMAIN]
        )
        return texts.get(f"component.{DOMAIN}.{category}.step.{step_id}.data.{field}")

    async def _async_ask(
        self,
        step_id: str,
        form: probatio.Schema,
        answers: Answers,
        error: LayoutError | None = None,
        **placeholders: str,
    ) -> ConfigFlowResult:
        """Show a form, with the answers so far and the error at the field that it is about."""
        errors = {}
        if error:
            # A fault can lie in another item, such as a segment past the end of a shortened strip.
            path = error.path if (error.path[:1] == ("segments",)) == (step_id == "segment") else ()
            # The first form asks for the supply's amps, which make the budget.
            steps = (*path[2:4], *["amps"] * (path[2:3] == ("max_milliamps",)))
            field = next((str(step) for step in steps if step in form.schema), "base")
            errors[field] = "invalid"
            place = error.labelled if field == "base" else await self._async_label(step_id, field)
            placeholders |= {"place": place or error.label, "cause": error.cause}
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(form, answers),
            errors=errors,
            description_placeholders=placeholders,
            last_step=step_id not in ("strip", "edit_strip", "edit_segment"),
        )


class Ws28xxConfigFlow(_Forms, ConfigFlow, domain=DOMAIN):
    """Adds the integration, with its first strip."""

    @staticmethod
    @callback
    @override
    def async_get_options_flow(config_entry: Ws28xxConfigEntry) -> OptionsFlow:
        """Return the flow that edits the layout."""
        return Ws28xxOptionsFlow()

    async def _async_check(self, strip: Document) -> Layout:
        document = with_item(EMPTY, "strips", strip)
        return await async_validate_layout(self.hass, document, None)

    async def _async_finish(self, layout: Layout) -> ConfigFlowResult:
        (strip,) = layout.strips.values()
        board = await async_board(self.hass)
        return self.async_create_entry(
            title=TITLE,
            data={ATTR_LAYOUT: layout.document},
            description_placeholders={
                "dashboard": f"/{DOMAIN}",
                "assistant": f"/{DOMAIN}?assistant={strip.id}",
                "advice": _about(strip, board),
            },
        )

    @override
    async def async_step_user(self, user_input: Answers = None) -> ConfigFlowResult:
        """Ask what the first strip is."""
        board, error = await async_board(self.hass), None
        if user_input is not None:
            self._item = forms.with_first_answers(user_input, board, Layout(EMPTY))
            try:
                layout = await self._async_check(forms.so_far(self._item))
            except LayoutError as err:
                error = err
            else:
                if forms.is_complete(self._item["output"]):
                    return await self._async_finish(layout)
                return await self.async_step_output()
        form = forms.first_form(board, Layout(EMPTY))
        return await self._async_ask(
            "user", form, user_input, error, advice=_advice(check_for_a_bus(board))
        )

    async def async_step_output(self, user_input: Answers = None) -> ConfigFlowResult:
        """Ask for what an output cannot do without, such as an address."""
        error = None
        if user_input is not None:
            strip = forms.with_settings_answers(self._item, user_input)
            try:
                return await self._async_finish(await self._async_check(strip))
            except LayoutError as err:
                error = err
        form = forms.output_form(self._item)
        return await self._async_ask("output", form, user_input, error, name=self._item["name"])


class Ws28xxOptionsFlow(_Forms, OptionsFlow):
    """Makes one change to the layout, which applies at once."""

    @property
    def _layout(self) -> Layout:
        return loaded_hub(self.hass).layout

    async def _async_finish(self, edit: Edit) -> ConfigFlowResult:
        try:
            await loaded_hub(self.hass).async_edit_layout(lambda layout: edit(layout.document))
        except HomeAssistantError as err:
            # Such as a full disk. The form stays open with its answers.
            raise LayoutError((), str(err)) from err
        return self.async_create_entry(data={})

    async def async_step_init(self, user_input: Answers = None) -> ConfigFlowResult:
        """Offer what can be done."""
        if self.config_entry.state is not ConfigEntryState.LOADED:
            return self.async_abort(reason="not_loaded")
        self._item = {}
        options = ["add_strip"]
        if self._layout.strips:
            options += ["edit_strip", "remove_strip", "add_segment"]
        if self._layout.segments:
            options += ["edit_segment", "remove_segment"]
        return self.async_show_menu(step_id="init", menu_options=options)

    async def async_step_strip(self, user_input: Answers = None) -> ConfigFlowResult:
        """Ask what a strip is."""
        layout, board, error = self._layout, await async_board(self.hass), None
        if user_input is not None:
            strip = forms.with_strip_answers(self._item, user_input, board, layout)
            document = with_item(layout.document, "strips", forms.so_far(strip))
            try:
                await async_validate_layout(self.hass, document, layout)
            except LayoutError as err:
                error = err
            else:
                self._item = strip
                return await self.async_step_settings()
        form = forms.strip_form(self._item, board, layout)
        return await self._async_ask(
            "strip", form, user_input, error, advice=_advice(check_for_a_bus(board))
        )

    async def async_step_settings(self, user_input: Answers = None) -> ConfigFlowResult:
        """Ask for the strip's colours, limits and timing."""
        error = None
        if user_input is not None:
            strip = forms.with_settings_answers(self._item, user_input)
            try:
                return await self._async_finish(lambda old: with_item(old, "strips", strip))
            except LayoutError as err:
                error = err
        form = forms.settings_form(self._item)
        board = await async_board(self.hass)
        advice = _about(Strip.from_document(forms.so_far(self._item)), board)
        return await self._async_ask(
            "settings", form, user_input, error, name=self._item["name"], advice=advice
        )

    async def async_step_segment(self, user_input: Answers = None) -> ConfigFlowResult:
        """Ask for a segment's name and pixels."""
        layout, error = self._layout, None
        if user_input is not None:
            try:
                segment = forms.with_segment_answers(self._item, user_input, layout)
                return await self._async_finish(lambda old: with_item(old, "segments", segment))
            except RangeError as err:
                error = LayoutError(("segments", 0, "ranges"), str(err))
            except LayoutError as err:
                error = err
        form = forms.segment_form(self._item, layout)
        return await self._async_ask(
            "segment", form, user_input, error, ids=", ".join(layout.strips)
        )

    async def _async_pick(self, verb: str, noun: str, answers: Answers) -> ConfigFlowResult:
        kind, error = f"{noun}s", None
        items = {item["id"]: item for item in self._layout.document[kind]}
        if answers is not None and (item := items.get(answers[noun])):
            self._item = item
            if verb == "edit":
                return await (
                    self.async_step_strip() if noun == "strip" else self.async_step_segment()
                )
            try:
                return await self._async_finish(lambda old: without_item(old, kind, item["id"]))
            except LayoutError as err:
                error = err
        field = forms.choice({key: item["name"] for key, item in items.items()})
        form = probatio.Schema({probatio.Required(noun): field})
        return await self._async_ask(f"{verb}_{noun}", form, answers, error)

    async_step_add_strip = async_step_strip
    async_step_add_segment = async_step_segment

    async def async_step_edit_strip(self, user_input: Answers = None) -> ConfigFlowResult:
        """Ask which strip to edit."""
        return await self._async_pick("edit", "strip", user_input)

    async def async_step_remove_strip(self, user_input: Answers = None) -> ConfigFlowResult:
        """Ask which strip to remove."""
        return await self._async_pick("remove", "strip", user_input)

    async def async_step_edit_segment(self, user_input: Answers = None) -> ConfigFlowResult:
        """Ask which segment to edit."""
        return await self._async_pick("edit", "segment", user_input)

    async def async_step_remove_segment(self, user_input: Answers = None) -> ConfigFlowResult:
        """Ask which segment to remove."""
        return await self._async_pick("remove", "segment", user_input)
