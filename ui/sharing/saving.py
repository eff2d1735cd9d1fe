"""Writing an exported file whole or not at all."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingException

from ...core.framework.publishing import Blocked, Publication, clear_leftovers
from ...core.framework.stages import Stage
from ..language import tr


@contextmanager
def staged(target: Path, feedback: Any) -> Iterator[Stage]:
    """Write `stage.new / target.name` in the block. It replaces `target` if the block ends well."""
    publication = Publication()
    try:
        if target.is_dir():
            raise OSError(0, tr("it is a folder"))
        stage = Stage.create(target.parent)
        publication.stages.append(stage)
        clear_leftovers(target.parent, feedback.pushWarning)
        yield stage
        publication.publish()
    except Blocked as blocked:
        raise QgsProcessingException(str(publication.give_up(blocked))) from None
    except OSError as error:
        text = tr("{path} could not be written ({cause}). Choose another folder or name.")
        raise QgsProcessingException(text.format(path=target, cause=error.strerror)) from None
    finally:
        publication.close()
