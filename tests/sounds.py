"""Plays made signals into the analysis, as samples or as WLED's packets."""

import struct

import numpy as np

from custom_components.ws28xx.engine.sound.analysis import Analysis
from custom_components.ws28xx.engine.sound.bands import SAMPLE_HZ, STEP_S, Reading, Splitter
from custom_components.ws28xx.engine.sound.record import History
from devtools.music import as_bytes


def after_silence(samples, seconds=0.5):
    return np.concatenate([np.zeros(round(seconds * SAMPLE_HZ)), samples])


def heard(samples, sensitivity=50):
    """Give a history of all of a signal, whose first sample is at time 0."""
    powers = Splitter().take(as_bytes(samples))
    history = History(len(powers))
    analysis = Analysis(history)
    for step, power in enumerate(powers, 1):
        analysis.take(Reading(step * STEP_S, power), sensitivity)
    return history


def sync_packet(band=None, value=250):
    """Word WLED's packet, field by field, with one band sounding."""
    bands = [value * (number == band) for number in range(16)]
    return struct.pack("<6s2xffBx16B2xff", b"00002", float("nan"), 80, 0, *bands, 1e3, 440)
