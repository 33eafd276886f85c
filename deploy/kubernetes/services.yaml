# What differs between the services. service-pod.yaml has the rest.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: ingest-service
  labels: {app.kubernetes.io/component: service}
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: ingest-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: ingest-service, app.kubernetes.io/component: service}
    spec:
      containers:
        - name: service
          image: nettailor/ingest-service
          resources:
            requests: {cpu: 500m, memory: 4Gi}
            limits: {memory: 4Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: ingest-service
spec:
  selector: {app.kubernetes.io/name: ingest-service}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: stats-service
  labels: {app.kubernetes.io/component: service}
spec:
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/name: stats-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: stats-service, app.kubernetes.io/component: service}
    spec:
      containers:
        - name: service
          image: nettailor/stats-service
          resources:
            requests: {cpu: 250m, memory: 2Gi}
            limits: {memory: 2Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: stats-service
spec:
  selector: {app.kubernetes.io/name: stats-service}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: distance-service
  labels: {app.kubernetes.io/component: service}
spec:
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/name: distance-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: distance-service, app.kubernetes.io/component: service}
    spec:
      containers:
        - name: service
          image: nettailor/distance-service
          resources:
            requests: {cpu: 250m, memory: 2Gi}
            limits: {memory: 2Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: distance-service
spec:
  selector: {app.kubernetes.io/name: distance-service}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: sampler-service
  labels: {app.kubernetes.io/component: service}
spec:
  # No replicas: the autoscaler sets them.
  selector:
    matchLabels: {app.kubernetes.io/name: sampler-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: sampler-service, app.kubernetes.io/component: service}
    spec:
      containers:
        - name: service
          image: nettailor/sampler-service
          resources:
            requests: {cpu: "2", memory: 2Gi}
            limits: {memory: 2Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: sampler-service
spec:
  selector: {app.kubernetes.io/name: sampler-service}
  ports:
    - {name: http, port: 8080, targetPort: http}
