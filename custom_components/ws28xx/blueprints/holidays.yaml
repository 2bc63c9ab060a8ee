blueprint:
  name: Holiday lights
  description: >-
    Turns lights on at sunset, in the effect, look or playlist of the date, every year. Where dates
    overlap, the first in the list wins.
  domain: automation
  input:
    light:
      name: Lights
      selector:
        entity:
          multiple: true
          filter: { integration: ws28xx, domain: light }
    holidays:
      name: Holidays
      description: The year of a date is ignored.
      default:
        - { effect: Spooky eyes, first: "2026-10-24", last: "2026-10-31" }
        - { effect: Fireworks, first: "2026-12-31", last: "2026-12-31" }
        - { effect: Fairy lights, first: "2026-12-01", last: "2027-01-06" }
      selector:
        object:
          multiple: true
          label_field: effect
          description_field: first
          fields:
            effect: { label: Effect or look, required: true, selector: { text: } }
            first: { label: First evening, required: true, selector: { date: } }
            last: { label: Last evening, required: true, selector: { date: } }
    other_days:
      name: Effect on other days
      description: Write "off" for the plain colour. Leave it empty, and the lights are left alone.
      default: ""
      selector:
        text:
    off_at:
      name: Time to turn off
      default: "23:00:00"
      selector:
        time:

mode: queued

variables:
  holidays: !input holidays
  other_days: !input other_days
  off_at: !input off_at
  effects: >-
    {# The small hours belong to the evening before. #}
    {% set day = (now() - timedelta(hours=12)).strftime('%m-%d') %}
    {% set found = namespace(effects=[]) %}
    {% for holiday in holidays %}
      {% set first, last = (holiday.first | string)[-5:], (holiday.last | string)[-5:] %}
      {% if (first <= day <= last if first <= last else not last < day < first) %}
        {% set found.effects = found.effects + [holiday.effect] %}
      {% endif %}
    {% endfor %}
    {{ (found.effects + [other_days]) | select | list }}

triggers:
  - { trigger: sun, event: sunset, id: sunset }
  - { trigger: time, at: !input off_at, id: bedtime }

conditions: "{{ effects | length > 0 }}"

actions:
  - if: "{{ trigger.id | default('') == 'bedtime' }}"
    then:
      - action: light.turn_off
        target:
          entity_id: !input light
    else:
      # In summer the sun can set after bedtime.
      - condition: "{{ not today_at('12:00') < today_at(off_at) <= now() }}"
      - action: light.turn_on
        target:
          entity_id: !input light
        data:
          effect: "{{ effects[0] }}"
