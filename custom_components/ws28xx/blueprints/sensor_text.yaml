blueprint:
  name: Sensor on a matrix
  description: >-
    Writes a sensor's value on a matrix or a placed light whenever it changes, and when the light
    comes on. It never turns the light on.
  domain: automation
  input:
    sensor:
      name: Sensor
      selector:
        entity:
    light:
      name: Light
      selector:
        entity:
          filter: { integration: ws28xx, domain: light }
    label:
      name: Label
      description: Stands before the value, such as Outside.
      default: ""
      selector:
        text:
    color:
      name: Colour
      default: [255, 255, 255]
      selector:
        color_rgb:
    over:
      name: Over the effect
      description: Keeps what the light shows, dimmed, behind the value.
      default: false
      selector:
        boolean:

mode: queued

variables:
  sensor: !input sensor
  label: !input label

triggers:
  - trigger: state
    entity_id: !input sensor
    to:
  - trigger: state
    entity_id: !input light
    not_from: "on"
    to: "on"
  # Another effect takes a text that lay over the last one away.
  - trigger: state
    entity_id: !input light
    attribute: effect
    enabled: !input over
  - trigger: event
    event_type: automation_reloaded

conditions:
  - condition: state
    entity_id: !input light
    state: "on"

actions:
  - action: ws28xx.show_text
    target:
      entity_id: !input light
    data:
      # The unseen last character keeps Home Assistant from reading 21.50 as the number 21.5.
      text: >-
        {% set broken = not has_value(sensor) or states(sensor) | lower in ['', 'nan', 'inf'] %}
        {% set value = '--' if broken else states(sensor, rounded=true, with_unit=true) %}
        {{ ((label ~ ' ' ~ value) | trim)[:254] }}{{ '\u200b' }}
      color: !input color
      over: !input over
