"""A proxy on loopback that wants a password, and answers for a package index that is not otherwise there."""

import base64
import socket
import threading
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote, urlsplit

USER, PASSWORD = "planner", "p:ss/w#rd"


@contextmanager
def index_behind_a_proxy(wheels):
    """Yields the index's address, and QGIS's settings for the proxy."""

    class Proxy(BaseHTTPRequestHandler):
        def do_GET(self):
            kind, name = unquote(urlsplit(self.path).path).strip("/").split("/")
            if (
                self.headers["Proxy-Authorization"]
                != "Basic " + base64.b64encode(f"{USER}:{PASSWORD}".encode()).decode()
            ):
                return self.answer(407, b"", **{"Proxy-Authenticate": 'Basic realm="test"'})
            if kind == "files":
                return self.answer(200, (wheels / name).read_bytes())
            files = [one.name for one in wheels.iterdir() if one.name.split("-")[0].lower() == name.replace("-", "_")]
            page = "".join(f'<a href="/files/{file}">{file}</a>' for file in files)
            return self.answer(200, page.encode(), **{"Content-Type": "text/html"})

        do_HEAD = do_GET

        def answer(self, status, body, **headers):
            self.send_response(status)
            for name, value in {**headers, "Content-Length": len(body)}.items():
                self.send_header(name, str(value))
            self.end_headers()
            with suppress(OSError):
                self.wfile.write(body * (self.command == "GET"))

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Proxy) as server, socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        threading.Thread(target=server.serve_forever, daemon=True).start()
        settings = (
            f"[proxy]\nproxyEnabled=true\nproxyType=HttpProxy\nproxyHost=127.0.0.1\nproxyPort={server.server_port}\n"
            f'proxyUser={USER}\nproxyPassword="{PASSWORD}"\n'
        )
        try:
            yield f"http://127.0.0.1:{closed.getsockname()[1]}/simple", settings
        finally:
            server.shutdown()
