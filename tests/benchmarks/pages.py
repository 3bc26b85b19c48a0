"""The time of a workbench page while the server works on a chart over a year, against its time on an idle server."""

import html
import re
import statistics
import subprocess
import sys
import time
import urllib.request
from concurrent.futures import ThreadPoolExecutor

from tests.benchmarks import report, weather

PAGE = "en/calculate?form=epb&example=series-unit.yaml"
ROUNDS, CHARTS = 30, 10


def _fetched(address, data=None, headers=None):
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with opener.open(urllib.request.Request(address, data, headers or {})) as response:
        return response.read().decode()


def _seconds(address):
    start = time.perf_counter()
    _fetched(address)
    return time.perf_counter() - start


def _chart_of_a_year(server, folder):
    """Uploads the hourly weather file as the page does, and gives the address of its chart."""
    fields = {"region": "europe", "target": "W_WRG", "action": "list", "chart.over": "eta_t"}
    fields |= {f"q.{name}": value for name, value in weather.UNIT.items()}
    parts = [(f'name="{name}"', value) for name, value in fields.items()]
    parts.append(('name="list.bins"; filename="year.epw"', weather.write_case(folder).with_suffix(".epw").read_text()))
    body = "".join(f"--cut\r\nContent-Disposition: form-data; {head}\r\n\r\n{value}\r\n" for head, value in parts)
    headers = {"Content-Type": "multipart/form-data; boundary=cut"}
    page = _fetched(f"{server}en/calculate", f"{body}--cut--\r\n".encode(), headers)
    return server + html.unescape(re.search(r'data-work="/([^"]*part=chart)"', page)[1])


def beside_long_work(bench):
    """Pages are timed while charts are drawn one after the other, each over another span."""
    command = [bench.this.command, "serve", "--port", "0", "--no-open"]
    with subprocess.Popen(
        command, env=bench.this.environment, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
    ) as process:
        try:
            server = process.stdout.readline().strip()
            chart = _chart_of_a_year(server, bench.folder)
            _fetched(chart), _seconds(server + PAGE)
            idle = [_seconds(server + PAGE) for _ in range(ROUNDS)]
            with ThreadPoolExecutor(1) as pool:
                charts, busy = pool.submit(lambda: [_fetched(f"{chart}&chart.from=30.{n}") for n in range(CHARTS)]), []
                while not charts.done():
                    busy.append(_seconds(server + PAGE))
            if not all("<img" in page for page in charts.result()):
                sys.exit("A chart was not drawn.")
        finally:
            process.kill()
    report.line("a page beside a year's chart", statistics.median(busy), "alone", statistics.median(idle))
