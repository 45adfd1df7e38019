"""Read a recording from a WAV or CSV file, and save a filtered one in a new file."""

from zlab.recordings.reading import Recording, read_recording
from zlab.recordings.saving import save_recording

__all__ = ["Recording", "read_recording", "save_recording"]
