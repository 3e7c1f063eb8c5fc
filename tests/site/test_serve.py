import socket
import sys

import pytest

from tariffbook.site.publishing.serve import server_for


@pytest.mark.parametrize("platform", ["linux", "win32"])
def test_a_busy_port_gives_way_to_a_free_one(tmp_path, monkeypatch, platform):
    with server_for(tmp_path, 0) as first:
        monkeypatch.setattr(sys, "platform", platform)
        with server_for(tmp_path, first.server_port) as second:
            assert second.server_port != first.server_port
            # With this option, Windows binds to a busy port without an error.
            reuses = second.socket.getsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR)
            assert bool(reuses) == (platform != "win32")
