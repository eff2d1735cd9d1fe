"""The package index, reached with QGIS's own proxy settings."""

from __future__ import annotations

import os
from typing import Any
from urllib.parse import quote, urlsplit

from qgis.core import QgsBlockingNetworkRequest, QgsNetworkAccessManager
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkProxy, QNetworkRequest, QSslCertificate

from .environment.sources import Folder, Index, index_address, offline_folder, own_certificates, pip_settings


def wheel_source(folder: str, feedback: Any) -> Folder | Index:
    """`folder` is the user's own of wheels, or empty."""
    settings = pip_settings()
    offline = offline_folder(folder, settings)
    if offline:
        return offline
    bundle = settings.get("cert") or own_certificates().get("SSL_CERT_FILE")
    network = {**({"SSL_CERT_FILE": bundle} if bundle else {}), **proxy_variables()}
    return Index(index_address(settings), lambda address: download(address, bundle, feedback), network)


def proxy_variables() -> dict[str, str]:
    """QGIS's proxy, for a program that we start. If QGIS has none of its own, that program finds the system's."""
    manager, kinds = QgsNetworkAccessManager.instance(), QNetworkProxy.ProxyType
    proxy = manager.fallbackProxy()
    if proxy.type() in (kinds.DefaultProxy, kinds.NoProxy) or not proxy.hostName():
        return {}
    login = f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@" if proxy.user() else ""
    address = f"{'socks5h' if proxy.type() == kinds.Socks5Proxy else 'http'}://{login}{proxy.hostName()}:{proxy.port()}"
    direct = [urlsplit(one).hostname or one for one in [*manager.noProxyList(), *manager.excludeList()] if one]
    variables = {"HTTP_PROXY": address, "HTTPS_PROXY": address, "ALL_PROXY": address, "NO_PROXY": ",".join(direct)}
    return variables if os.name == "nt" else {**variables, **{name.lower(): one for name, one in variables.items()}}


def download(address: str, certificates: str | None, feedback: Any) -> bytes:
    """`certificates` is a file of further authorities to trust."""
    request, fetcher = QNetworkRequest(QUrl(address)), QgsBlockingNetworkRequest()
    request.setRawHeader(b"Accept", b"text/html, */*;q=0.1")
    if certificates:
        secure = request.sslConfiguration()
        secure.setCaCertificates([*secure.caCertificates(), *QSslCertificate.fromPath(certificates)])
        request.setSslConfiguration(secure)
    if fetcher.get(request, True, feedback) != QgsBlockingNetworkRequest.ErrorCode.NoError or feedback.isCanceled():
        raise OSError(fetcher.errorMessage())
    return bytes(fetcher.reply().content())
