blueprint:
  name: Stairs
  description: >-
    Lights a staircase step by step in the direction that someone walks, and puts it out the same
    way. Choose the strip, with a segment for each step. Without segments, it goes pixel by pixel.
  domain: automation
  input:
    light:
      name: Light
      selector:
        entity:
          filter: { integration: ws28xx, domain: light }
    start_sensor:
      name: Motion sensor at the light's first pixel
      selector:
        entity:
          filter: { domain: [binary_sensor, input_boolean] }
    end_sensor:
      name: Motion sensor at its last pixel
      selector:
        entity:
          filter: { domain: [binary_sensor, input_boolean] }
    wipe_seconds:
      name: Time to light all steps
      default: 3
      selector:
        number: { min: 0.5, max: 30, step: 0.5, unit_of_measurement: s }
    stay_seconds:
      name: Time to stay on after the last motion
      default: 20
      selector:
        number: { min: 1, max: 900, unit_of_measurement: s }
    brightness:
      name: Brightness
      default: 100
      selector:
        number: { min: 1, max: 100, unit_of_measurement: "%" }
    night_brightness:
      name: Brightness at night
      default: 10
      selector:
        number: { min: 1, max: 100, unit_of_measurement: "%" }
    night_from:
      name: Night begins
      default: "22:00:00"
      selector:
        time:
    night_until:
      name: Night ends
      default: "06:00:00"
      selector:
        time:

# One run lasts until the stairs are empty. It watches for the next person itself.
mode: single
max_exceeded: silent

variables:
  start_sensor: !input start_sensor
  end_sensor: !input end_sensor
  brightness: !input brightness
  night_brightness: !input night_brightness
  night_from: !input night_from
  night_until: !input night_until
  level: >-
    {% set begins, ends = today_at(night_from), today_at(night_until) %}
    {% set night = begins <= now() < ends if begins <= ends else not ends <= now() < begins %}
    {{ night_brightness if night else brightness }}

triggers:
  - { trigger: state, entity_id: !input start_sensor, from: "off", to: "on", id: from_start }
  - { trigger: state, entity_id: !input end_sensor, from: "off", to: "on", id: from_end }

actions:
  - variables:
      way: "{{ trigger.id | default('from_start') }}"
  - action: ws28xx.fade
    continue_on_error: true
    target:
      entity_id: !input light
    data:
      style: "{{ way }}"
      by_segment: true
      duration: !input wipe_seconds
      brightness_pct: "{{ level }}"
  - repeat:
      sequence:
        - wait_for_trigger:
            - trigger: state
              entity_id: [!input start_sensor, !input end_sensor]
              to:
          timeout:
            seconds: !input stay_seconds
        # Someone who comes the other way gets a wipe too. On lit steps, it changes nothing.
        - if: "{{ wait.trigger is not none and is_state(wait.trigger.entity_id, 'on') }}"
          then:
            - action: ws28xx.fade
              continue_on_error: true
              target:
                entity_id: !input light
              data:
                style: "{{ 'from_start' if wait.trigger.entity_id == start_sensor else 'from_end' }}"
                by_segment: true
                duration: !input wipe_seconds
                brightness_pct: "{{ level }}"
      until: >-
        {{ wait.trigger is none and not is_state(start_sensor, 'on') and not is_state(end_sensor, 'on') }}
  - action: ws28xx.fade
    target:
      entity_id: !input light
    data:
      style: "{{ way }}"
      by_segment: true
      duration: !input wipe_seconds
      brightness_pct: 0
