# Needs KEDA and the Prometheus Operator.
apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: nettailor
spec:
  selector:
    matchLabels: {app.kubernetes.io/component: service}
  podMetricsEndpoints:
    - port: http
      path: /q/metrics
      interval: 15s
      authorization:
        credentials: {name: nettailor, key: METRICS_TOKEN}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: sampler-service
spec:
  scaleTargetRef:
    name: sampler-service
  # One stays, to serve /api/jobs and the gauge. More than the slice topic's partitions would find no work.
  minReplicaCount: 1
  maxReplicaCount: 24
  triggers:
    - type: prometheus
      metadata:
        serverAddress: http://prometheus-operated.monitoring:9090
        # Every replica reports the whole system's number, so it is not summed. The threshold is a worker's threads.
        query: max(nettailor_sampler_chains_due{namespace="nettailor"})
        threshold: "2"
