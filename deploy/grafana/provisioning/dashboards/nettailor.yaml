apiVersion: 1
providers:
  - name: nettailor
    type: file
    options:
      path: /etc/grafana/dashboards
