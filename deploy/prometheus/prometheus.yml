global:
  scrape_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  - job_name: nettailor
    metrics_path: /q/metrics
    authorization:
      credentials_file: /tmp/metrics-token
    # A service's name has an address for each of its replicas.
    dns_sd_configs:
      - names: [ingest-service, stats-service, distance-service, sampler-service]
        type: A
        port: 8080
    relabel_configs:
      - source_labels: [__meta_dns_name]
        target_label: service
