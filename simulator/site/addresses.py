"""Where this machine can be reached, read from its own interfaces. Nothing is contacted."""

import socket
from ipaddress import ip_address

import ifaddr

EVERY_INTERFACE = ("0.0.0.0", "::")

# Containers, virtual machines and tunnels: a student's phone is on none of these.
_VIRTUAL = ("docker", "br-", "veth", "virbr", "vmnet", "vbox", "vethernet", "tun", "utun", "wg")


def classroom_addresses(host: str) -> list[str]:
    """The addresses at which other devices reach a server bound to `host`, likeliest first."""
    if host not in EVERY_INTERFACE:
        return [] if _is_loopback(host) else [in_url(host)]
    found = [
        (adapter.nice_name.lower().startswith(_VIRTUAL), not ip.is_IPv4, address)
        for adapter in ifaddr.get_adapters()
        for ip in adapter.ips
        if ip.is_IPv4 or host == "::"
        for address in [ip_address(ip.ip if isinstance(ip.ip, str) else ip.ip[0])]
        if not address.is_loopback and not address.is_link_local
    ]
    return [in_url(str(address)) for *_, address in sorted(found, key=lambda row: row[:2])]


def machine_names() -> list[str]:
    name = socket.gethostname().lower()
    return [name, f"{name.partition('.')[0]}.local"]


def in_url(host: str) -> str:
    return f"[{host}]" if ":" in host else host


def _is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"
