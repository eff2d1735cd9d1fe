"""One request at a time, with retries, that can be cancelled at any moment."""

from __future__ import annotations

import io
import re
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from email.utils import mktime_tz, parsedate_tz
from functools import cached_property
from typing import Any
from urllib.parse import urljoin, urlsplit

from .... import __version__
from ...framework.errors import UserError
from ...framework.feedback import Feedback

USER_AGENT = f"UrbanGrowth/{__version__} (QGIS plugin and Python package; get_data)"
BACK_OFF = (1, 3, 9)
"""The seconds before each further attempt."""
LONGEST_WAIT = 300
LARGEST_BYTES = 600_000_000
_BUSY = (408, 429, 500, 502, 503, 504)
_LATER = "Try again later: what has been downloaded is kept"

Span = tuple[int, int]
"""The first byte, and the one after the last."""


class Unavailable(UserError):
    """Data could not be had, or is not what it should be."""


class _Passing(Exception):
    """A failure that another attempt may not meet. `wait` is what the server asked for."""

    def __init__(self, cause: str, remedy: str = _LATER, wait: float = 0) -> None:
        super().__init__(cause)
        self.remedy, self.wait = remedy, wait


@dataclass(frozen=True)
class Answer:
    body: bytes
    partial: bool
    """Whether the server kept to the span. If it did not, `body` is only the start of the file."""
    size: int | None
    """Of the whole file."""


@dataclass
class _Transfer:
    """What the thread of one attempt shares with the one that waits for it."""

    body: io.BytesIO = field(default_factory=io.BytesIO)
    abandoned: bool = False
    answer: Answer | None = None
    error: Exception | None = None


class Client:
    """The proxy is that of the environment. If it is `confined`, it follows no redirection to another server."""

    def __init__(self, feedback: Feedback, confined: bool) -> None:
        self._feedback, self._confined = feedback, confined

    @cached_property
    def _session(self) -> Any:
        try:
            import requests  # type: ignore[import-untyped, unused-ignore]
        except ImportError:
            raise UserError(
                "Downloading needs the Python package requests, which this Python lacks. Install it (pip install "
                "requests, or apt install python3-requests; in QGIS, Plugins > Urban Growth > Install Python "
                "Packages), or give a folder of files as Mirror (MIRROR)."
            ) from None
        session = requests.Session()
        session.mount("https://", _trusting_the_system(requests.adapters.HTTPAdapter))
        session.headers["User-Agent"] = USER_AGENT
        session.hooks["response"].append(self._check_redirection)
        return session

    def close(self) -> None:
        if "_session" in vars(self):
            self._session.close()

    def _check_redirection(self, response: Any, **_: Any) -> None:
        if self._confined and response.is_redirect:
            here, there = urlsplit(response.url), urlsplit(urljoin(response.url, response.headers["Location"]))
            if there.netloc != here.netloc:
                raise Unavailable(
                    f"The mirror sends {response.url} on to {there.netloc}, and nothing but the mirror is contacted. "
                    "Give the address that holds the files as Mirror (MIRROR)."
                )

    def fetch(
        self,
        address: str,
        span: Span | None = None,
        form: dict[str, str] | None = None,
        pause: float = 0,
        patience: float = 60,
        received: Callable[[int], None] = lambda count: None,
        attempts: int = len(BACK_OFF) + 1,
    ) -> Answer | None:
        """None if there is no such file. A `form` is posted, and a busy server is left alone for `pause` seconds."""
        session, delays = self._session, iter(BACK_OFF[: attempts - 1])
        while True:
            transfer = _Transfer()
            thread = threading.Thread(
                target=_attempt, args=(session, address, span, form, pause, patience, transfer), daemon=True
            )
            thread.start()
            try:
                while thread.is_alive():
                    self._feedback.check()
                    received(transfer.body.tell())
                    thread.join(0.05)
            finally:
                transfer.abandoned = True
            error = transfer.error
            if error is None:
                return transfer.answer
            if not isinstance(error, _Passing):
                raise error
            delay = next(delays, None)
            if error.wait > LONGEST_WAIT:
                raise Unavailable(f"{address} {error}, and asks for a wait of {error.wait:,.0f} s. {error.remedy}.")
            if delay is None:
                raise Unavailable(f"{address} {error}, in {attempts} attempts. {error.remedy}.")
            self._feedback.info(f"{address} {error}. Trying again in {max(delay, error.wait):.0f} s.")
            self._wait(max(delay, error.wait))

    def _wait(self, seconds: float) -> None:
        end = time.monotonic() + seconds
        while time.monotonic() < end:
            self._feedback.check()
            time.sleep(0.05)


def _trusting_the_system(base: Any) -> Any:
    """An adapter that trusts the system's authorities beside those of requests. A proxy that inspects TLS is one."""
    from urllib3.util.ssl_ import create_urllib3_context  # its versions differ in who checks the host's name

    context = create_urllib3_context()
    context.load_default_certs()

    class Adapter(base):  # type: ignore[misc]
        def init_poolmanager(self, *arguments: Any, **options: Any) -> Any:
            return super().init_poolmanager(*arguments, **options, ssl_context=context)

        def proxy_manager_for(self, *arguments: Any, **options: Any) -> Any:
            return super().proxy_manager_for(*arguments, **options, ssl_context=context)

    return Adapter()


def _attempt(
    session: Any,
    address: str,
    span: Span | None,
    form: dict[str, str] | None,
    pause: float,
    patience: float,
    transfer: _Transfer,
) -> None:
    from requests import exceptions  # type: ignore[import-untyped, unused-ignore]

    headers = {} if form else {"Accept-Encoding": "identity"}
    headers.update({"Range": f"bytes={span[0]}-{span[1] - 1}"} if span else {})
    method, mirror = "POST" if form else "GET", "or give files that you have as Mirror (MIRROR)"
    try:
        with session.request(method, address, data=form, headers=headers, stream=True, timeout=(15, patience)) as reply:
            if _has_file(reply, address, pause):
                transfer.answer = _read(reply, address, span, transfer)
    except exceptions.SSLError:
        transfer.error = Unavailable(
            f"{address} has no certificate that this Python trusts. If your network has its own authority, name its "
            f"file in the variable REQUESTS_CA_BUNDLE, {mirror}."
        )
    except exceptions.ProxyError:
        transfer.error = _Passing("could not be reached through the proxy", f"Check the proxy's settings, {mirror}")
    except exceptions.ChunkedEncodingError:
        transfer.error = _Passing("arrived truncated")
    except (exceptions.ConnectionError, exceptions.Timeout):
        transfer.error = _Passing("could not be reached", f"Check the network and the proxy, {mirror}")
    except exceptions.RequestException as error:  # whose own text may hold the proxy's password
        transfer.error = Unavailable(
            f"{address} could not be read ({type(error).__name__}). Check the address and the proxy, {mirror}."
        )
    except Exception as error:
        transfer.error = error


def _has_file(reply: Any, address: str, pause: float) -> bool:
    status = reply.status_code
    if status in _BUSY:
        raise _Passing(f"is busy or out of order (HTTP {status})", wait=_retry_after(reply.headers, pause))
    if status not in (200, 206, 404, 410):
        remedy = "Check the proxy's user name and password" if status == 407 else "Download it by hand into a mirror"
        raise Unavailable(f"{address} was refused (HTTP {status}). {remedy}.")
    return status in (200, 206)


def _retry_after(headers: Any, otherwise: float) -> float:
    """The header holds seconds or a date."""
    text = headers.get("Retry-After", "").strip()
    if text.isdecimal():
        return float(text)
    moment = parsedate_tz(text)
    return mktime_tz(moment) - time.time() if moment else otherwise


def _read(reply: Any, address: str, span: Span | None, transfer: _Transfer) -> Answer:
    length = reply.headers.get("Content-Length", "")
    size = expected = int(length) if length.isdecimal() and "Content-Encoding" not in reply.headers else None
    partial = reply.status_code == 206
    if partial:
        sent = re.fullmatch(r"bytes (\d+)-\d+/(\d+)", reply.headers.get("Content-Range", ""))
        if not span or not sent or int(sent[1]) != span[0]:
            raise _Passing("sent another part of the file than was asked for")
        size = int(sent[2])
        expected = min(span[1], size) - span[0]
    for chunk in reply.iter_content(1 << 16):
        transfer.body.write(chunk)
        if transfer.abandoned or (span and not partial):
            return Answer(transfer.body.getvalue(), False, size)
        if transfer.body.tell() > LARGEST_BYTES:
            raise Unavailable(f"{address} is over {LARGEST_BYTES / 1e6:.0f} MB, which no tile is. Check the address.")
    if expected is not None and transfer.body.tell() != expected:
        raise _Passing("arrived truncated")
    return Answer(transfer.body.getvalue(), partial, size)
