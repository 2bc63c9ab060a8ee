blueprint:
  name: Status pixel
  description: >-
    Lights a pixel while an entity is in a state, such as a door that is open. Several of these can
    share one light.
  domain: automation
  input:
    entity:
      name: Entity
      selector:
        entity:
    state:
      name: State to show
      description: As under Developer tools, such as "on", "open" or "home".
      default: "on"
      selector:
        text:
    light:
      name: Light
      selector:
        entity:
          multiple: true
          filter: { integration: ws28xx, domain: light }
    pixels:
      name: Pixels
      description: Counted from the light's start, such as 1 or 4-6.
      default: "1"
      selector:
        text:
    color:
      name: Colour in that state
      default: [255, 0, 0]
      selector:
        color_rgb:
    other_color:
      name: Colour in any other
      default: [0, 0, 0]
      selector:
        color_rgb:
    unknown_color:
      name: Colour while the entity is unavailable
      default: [60, 30, 0]
      selector:
        color_rgb:

mode: queued

variables:
  entity: !input entity
  state: !input state
  color: !input color
  other_color: !input other_color
  unknown_color: !input unknown_color

triggers:
  - trigger: state
    entity_id: !input entity
    to:
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded

actions:
  - action: ws28xx.set_pixels
    target:
      entity_id: !input light
    data:
      pixels: !input pixels
      color: >-
        {{ color if is_state(entity, state | string)
           else other_color if has_value(entity) else unknown_color }}
